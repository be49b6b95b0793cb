// Preloaded into a host, this makes mallinfo2() count the bytes that operator new was asked for. The allocator hands
// out a little more, by an amount that depends on the order of all earlier calls: several bytes a vehicle in a host
// that itself keeps kilobytes of each. What C code takes from malloc is counted as before.
#include <dlfcn.h>
#include <malloc.h>

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace {

// Before each block, the size that was asked for.
struct alignas(std::max_align_t) Header {
    size_t size;
};

std::atomic<size_t> surplus;

// glibc counts a word of its own with each block.
size_t surplusOf(Header* header) {
    return malloc_usable_size(header) + sizeof(size_t) - header->size;
}

}  // namespace

// The standard library's array forms, and its delete with a size, call these two.
void* operator new(size_t size) {
    auto* header = static_cast<Header*>(std::malloc(sizeof(Header) + size));
    if (header == nullptr) {
        throw std::bad_alloc();
    }
    header->size = size;
    surplus += surplusOf(header);
    return header + 1;
}

void operator delete(void* block) noexcept {
    if (block != nullptr) {
        Header* header = static_cast<Header*>(block) - 1;
        surplus -= surplusOf(header);
        std::free(header);
    }
}

extern "C" struct mallinfo2 mallinfo2() noexcept {
    struct mallinfo2 heap = reinterpret_cast<struct mallinfo2 (*)()>(dlsym(RTLD_NEXT, "mallinfo2"))();
    heap.uordblks -= surplus;
    return heap;
}
