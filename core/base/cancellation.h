#pragma once

#include <functional>

namespace shaderpot {

/// Thrown out of work whose result is no longer wanted. Whoever offers cancelling catches it.
struct Cancelled {};

/// Lets work that runs on one thread learn that another has lost interest in it. The default never cancels.
struct Cancellation {
    /// Called often, on the thread that does the work, so it should only read an atomic flag.
    std::function<bool()> isRequested;

    /// Call this only where unwinding leaves no shared state half-made.
    void throwIfRequested() const
    {
        if (isRequested && isRequested())
            throw Cancelled();
    }
};

} // namespace shaderpot
