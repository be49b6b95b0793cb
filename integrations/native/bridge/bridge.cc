#include "src/bridge.h"

#include <clocale>
#include <cstddef>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <string>

#include "jvm.h"
#include "src/failure.h"

namespace {

// Shared with NativeChannel.java, which reads and writes it at these offsets.
struct Exchange {
    v2vfade_query query;
    double gain[2];
    int64_t behindVehicle;
    double behindFirstAntennas[2];
};

static_assert(offsetof(Exchange, query.receiver) == 72 && offsetof(Exchange, query.blocked) == 144 &&
              offsetof(Exchange, gain) == 152 && offsetof(Exchange, behindVehicle) == 168 &&
              offsetof(Exchange, behindFirstAntennas) == 176);

constexpr const char* kUnusable = "the class path needs the plugin's and the bridge's jars, and JDK 17 or later";

// A JVM that starts sets the process's locale from the environment, and the host would then read 0.4 as 0 in de_DE.
class LocaleKeeper {
public:
    ~LocaleKeeper() {
        if (m_name != std::setlocale(LC_ALL, nullptr)) {
            std::setlocale(LC_ALL, m_name.c_str());
        }
    }

private:
    std::string m_name = std::setlocale(LC_ALL, nullptr);
};

// A native thread never returns to Java, so nothing else would free its local references.
class LocalFrame {
public:
    explicit LocalFrame(JNIEnv* env) : m_env(env) {
        env->PushLocalFrame(16);
    }

    ~LocalFrame() {
        m_env->PopLocalFrame(nullptr);
    }

private:
    JNIEnv* m_env;
};

jbyteArray Bytes(JNIEnv* env, const char* text) {
    const auto length = static_cast<jsize>(text == nullptr ? 0 : std::strlen(text));
    jbyteArray bytes = env->NewByteArray(length);
    v2vfade::CheckJava(env, "the JVM is out of memory");
    if (length > 0) {
        env->SetByteArrayRegion(bytes, 0, length, reinterpret_cast<const jbyte*>(text));
    }
    return bytes;
}

jmethodID Method(JNIEnv* env, jclass type, const char* name, const char* signature) {
    jmethodID method = env->GetMethodID(type, name, signature);
    v2vfade::CheckJava(env, kUnusable);
    return method;
}

[[noreturn]] void ThrowError(JNIEnv* env, jobject channel) {
    const LocalFrame frame(env);
    v2vfade::CheckJava(env, "the channel model failed");
    jmethodID error = Method(env, env->GetObjectClass(channel), "error", "()[B");
    auto bytes = static_cast<jbyteArray>(env->CallObjectMethod(channel, error));
    v2vfade::CheckJava(env, "the channel model failed");
    std::string sentence(static_cast<size_t>(env->GetArrayLength(bytes)), ' ');
    env->GetByteArrayRegion(bytes, 0, static_cast<jsize>(sentence.size()), reinterpret_cast<jbyte*>(sentence.data()));
    throw std::runtime_error(sentence);
}

}  // namespace

struct v2vfade_bridge {
    Exchange exchange{};
    jobject object = nullptr;
    jmethodID gain = nullptr;
};

v2vfade_bridge* v2vfade_bridge_open(const char* model, const char* parameters, const char* class_path,
                                    double carrier_hz, int64_t seed, int tap, double doppler_hz, const char* defaults) {
    try {
        const LocaleKeeper locale;
        JNIEnv* env = v2vfade::Environment();
        const LocalFrame frame(env);
        auto channel = std::make_unique<v2vfade_bridge>();
        jclass type = env->FindClass("org/v2vfade/bridge/NativeChannel");
        v2vfade::CheckJava(env, kUnusable);
        channel->gain = Method(env, type, "gain", "()Z");
        jmethodID open = Method(env, type, "open", "([B[B[BDJID[B)Z");
        jmethodID constructor = Method(env, type, "<init>", "(Ljava/nio/ByteBuffer;)V");
        jobject object =
            env->NewObject(type, constructor, env->NewDirectByteBuffer(&channel->exchange, sizeof(Exchange)));
        v2vfade::CheckJava(env, kUnusable);
        if (!env->CallBooleanMethod(object, open, Bytes(env, model), Bytes(env, parameters), Bytes(env, class_path),
                                    carrier_hz, static_cast<jlong>(seed), static_cast<jint>(tap), doppler_hz,
                                    Bytes(env, defaults))) {
            ThrowError(env, object);
        }
        v2vfade::CheckJava(env, kUnusable);
        channel->object = env->NewGlobalRef(object);
        return channel.release();
    } catch (const std::exception& e) {
        v2vfade_fail("%s", e.what());
        return nullptr;
    }
}

int v2vfade_bridge_gain(v2vfade_bridge* channel, const v2vfade_query* query, int behind_vehicle,
                        const double behind_m[2], double gain[2]) {
    try {
        JNIEnv* env = v2vfade::Environment();
        channel->exchange.query = *query;
        channel->exchange.behindVehicle = behind_vehicle;
        channel->exchange.behindFirstAntennas[0] = behind_m[0];
        channel->exchange.behindFirstAntennas[1] = behind_m[1];
        // A call that ends in a Java exception returns false too, so success needs no separate check for one.
        if (!env->CallBooleanMethodA(channel->object, channel->gain, nullptr)) {
            ThrowError(env, channel->object);
        }
        gain[0] = channel->exchange.gain[0];
        gain[1] = channel->exchange.gain[1];
        return 0;
    } catch (const std::exception& e) {
        return v2vfade_fail("%s", e.what());
    }
}

void v2vfade_bridge_close(v2vfade_bridge* channel) {
    if (channel != nullptr) {
        try {
            v2vfade::Environment()->DeleteGlobalRef(channel->object);
        } catch (const std::exception&) {
            // The JVM is out of reach, as it may be while the process exits, and then nothing is left to free.
        }
        delete channel;
    }
}
