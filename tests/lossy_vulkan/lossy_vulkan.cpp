// Stands in for the Vulkan loader. It loses the device once whenever a file named `lose` appears in HOME.

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <string>
#include <vulkan/vulkan.h>

namespace {

std::atomic<PFN_vkGetDeviceProcAddr> realDeviceLookup;
std::atomic<PFN_vkQueueSubmit> realSubmit;
std::atomic<PFN_vkQueueWaitIdle> realWait;

VkResult submit(VkQueue queue, uint32_t count, const VkSubmitInfo* work, VkFence fence)
{
    const VkResult result = realSubmit.load()(queue, count, work, fence);
    if (std::remove((std::string(std::getenv("HOME")) + "/lose").c_str()) != 0)
        return result;
    realWait.load()(queue); // A lost device has no work under way.
    return VK_ERROR_DEVICE_LOST;
}

PFN_vkVoidFunction deviceLookup(VkDevice device, const char* name)
{
    const PFN_vkVoidFunction real = realDeviceLookup.load()(device, name);
    if (name != std::string("vkQueueSubmit"))
        return real;
    realSubmit = reinterpret_cast<PFN_vkQueueSubmit>(real);
    realWait = reinterpret_cast<PFN_vkQueueWaitIdle>(realDeviceLookup.load()(device, "vkQueueWaitIdle"));
    return reinterpret_cast<PFN_vkVoidFunction>(submit);
}

} // namespace

extern "C" PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char* pName)
{
    static const auto realLookup = reinterpret_cast<PFN_vkGetInstanceProcAddr>(
        dlsym(dlopen("libvulkan.so.1", RTLD_NOW), "vkGetInstanceProcAddr"));
    const PFN_vkVoidFunction real = realLookup(instance, pName);
    if (pName != std::string("vkGetDeviceProcAddr"))
        return real;
    realDeviceLookup = reinterpret_cast<PFN_vkGetDeviceProcAddr>(real);
    return reinterpret_cast<PFN_vkVoidFunction>(deviceLookup);
}
