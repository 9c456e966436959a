#pragma once

#include <cstddef>
#include <string>

class QProcess;

// Every call that is specific to one operating system goes through this file. On other systems, each function
// falls back to something harmless.
namespace shaderpot::platform {

/// Whether there is a display on which Qt could draw with a graphics driver. It may be called before the
/// application object exists.
bool hasDisplay();

bool errorsGoToTerminal();

/// Makes `child` end when this process does, even if this process is killed. Call it before starting `child`.
void endWithThisProcess(QProcess& child);

/// The path by which this program can start a second copy of itself.
std::string ownProgram();

/// Sets resource limits for a process that does one risky job and writes binary data to standard output.
/// Allocations fail beyond `memoryBytes`, the process exits with `statusWhenOutOfTime` after `cpuSeconds` of
/// processor time, and a crash leaves no core file. Lower limits that the user has set stay in force.
void confineThisProcess(size_t memoryBytes, int cpuSeconds, int statusWhenOutOfTime);

/// From now on, large allocations are returned to the operating system as soon as they are freed. By default,
/// glibc would keep the memory of freed images for reuse.
void returnLargeBlocks();

/// Returns the heap's unused pages to the operating system now.
void returnFreedMemory();

/// Hints that this newly allocated memory is about to be written in full, so that the kernel can back it with
/// huge pages and avoid most page faults.
void expectToFill(void* memory, size_t bytes);

/// Asks the kernel to start writing the file's cached data to disk, so that the final sync has less to wait
/// for.
void startWriteBack(int fileHandle);

} // namespace shaderpot::platform
