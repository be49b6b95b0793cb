// Starting the JVM, and attaching threads to it. Internal.
#ifndef V2VFADE_JVM_H
#define V2VFADE_JVM_H

#include <jni.h>

namespace v2vfade {

// This thread's JNI environment. Starts the JVM if need be; throws std::runtime_error with a sentence for users.
JNIEnv* Environment();

// Turns a pending Java exception into a std::runtime_error that starts with the given words.
void CheckJava(JNIEnv* env, const char* context);

}  // namespace v2vfade

#endif
