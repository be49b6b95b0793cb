#include "jvm.h"

#include <dlfcn.h>
#include <unistd.h>

#include <cstdlib>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "paths.h"

namespace v2vfade {
namespace {

std::string Setting(const char* variable, const std::string& fallback) {
    const char* value = std::getenv(variable);
    return value != nullptr && *value != '\0' ? value : fallback;
}

std::string Join(const std::string& folder) {
    return folder + "/" + kPluginJar + ":" + folder + "/" + kBridgeJar;
}

// The jars lie beside this library in the build tree and after installation, so either can be moved.
std::string DefaultClassPath() {
    Dl_info self{};
    dladdr(reinterpret_cast<void*>(&DefaultClassPath), &self);
    const std::string library = self.dli_fname == nullptr ? "" : self.dli_fname;
    const auto slash = library.rfind('/');
    return Join((slash == std::string::npos ? "." : library.substr(0, slash)) + "/v2vfade");
}

std::string ClassPath() {
    const std::string classPath = Setting("V2VFADE_CLASSPATH", DefaultClassPath());
    std::istringstream entries(classPath);
    for (std::string jar; std::getline(entries, jar, ':');) {
        if (!jar.empty() && access(jar.c_str(), R_OK) != 0) {
            throw std::runtime_error("cannot read the jar " + jar + "; build it, or set V2VFADE_CLASSPATH");
        }
    }
    return classPath;
}

// libjvm is loaded here and not by the linker, so that its absence is a sentence and not a loader error.
void* Library() {
    if (dlsym(RTLD_DEFAULT, "JNI_CreateJavaVM") != nullptr) {
        return RTLD_DEFAULT;
    }
    const bool movedAway = access(kJvmLibrary, R_OK) != 0 && std::getenv("JAVA_HOME") != nullptr;
    const std::string path =
        Setting("V2VFADE_JVM", movedAway ? Setting("JAVA_HOME", "") + "/lib/server/libjvm.so" : kJvmLibrary);
    void* library = dlopen(path.c_str(), RTLD_NOW | RTLD_GLOBAL);
    if (library == nullptr) {
        throw std::runtime_error(std::string("cannot load the JVM (") + dlerror() +
                                 "); install JDK 17 or later, and set V2VFADE_JVM to its lib/server/libjvm.so");
    }
    return library;
}

JavaVM* Start() {
    void* library = Library();
    const auto existing = reinterpret_cast<decltype(&JNI_GetCreatedJavaVMs)>(dlsym(library, "JNI_GetCreatedJavaVMs"));
    const auto create = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(dlsym(library, "JNI_CreateJavaVM"));
    if (existing == nullptr || create == nullptr) {
        throw std::runtime_error("V2VFADE_JVM names a library that is not a JVM");
    }
    JavaVM* vm = nullptr;
    jsize count = 0;
    if (existing(&vm, 1, &count) == JNI_OK && count > 0) {
        return vm;
    }
    // The host keeps its Ctrl-C, its cores and the usual stack of its main thread, and nothing is left in /tmp.
    std::vector<std::string> texts = {"-Djava.class.path=" + ClassPath(), "-Xrs", "-XX:+UseSerialGC", "-Xss8m",
                                      "-XX:-UsePerfData"};
    std::vector<JavaVMOption> options;
    for (std::string& text : texts) {
        options.push_back({text.data(), nullptr});
    }
    JavaVMInitArgs arguments{JNI_VERSION_1_8, static_cast<jint>(options.size()), options.data(), JNI_TRUE};
    void* env = nullptr;
    const jint status = create(&vm, &env, &arguments);
    if (status != JNI_OK) {
        throw std::runtime_error("the JVM did not start (JNI error " + std::to_string(status) + ")");
    }
    return vm;
}

// Detaches a thread that we attached, when it ends.
struct Attachment {
    JavaVM* vm = nullptr;

    ~Attachment() {
        if (vm != nullptr) {
            vm->DetachCurrentThread();
        }
    }
};

}  // namespace

JNIEnv* Environment() {
    static JavaVM* const vm = Start();
    void* env = nullptr;
    if (vm->GetEnv(&env, JNI_VERSION_1_8) != JNI_OK) {
        if (vm->AttachCurrentThreadAsDaemon(&env, nullptr) != JNI_OK) {
            throw std::runtime_error("this thread cannot attach to the JVM");
        }
        thread_local Attachment attachment;
        attachment.vm = vm;
    }
    return static_cast<JNIEnv*>(env);
}

void CheckJava(JNIEnv* env, const char* context) {
    jthrowable thrown = env->ExceptionOccurred();
    if (thrown == nullptr) {
        return;
    }
    env->ExceptionClear();
    jmethodID toString = env->GetMethodID(env->GetObjectClass(thrown), "toString", "()Ljava/lang/String;");
    auto text = static_cast<jstring>(env->CallObjectMethod(thrown, toString));
    env->ExceptionClear();
    std::string message = context;
    if (const char* chars = text == nullptr ? nullptr : env->GetStringUTFChars(text, nullptr)) {
        message += std::string(": ") + chars;
        env->ReleaseStringUTFChars(text, chars);
    }
    throw std::runtime_error(message);
}

}  // namespace v2vfade
