#pragma once

#include <cstddef>

// Advice that only makes things faster. Where the system takes none, these do nothing.
namespace shaderpot {

/// All of this fresh memory will be written. Huge pages save most of the page faults.
void expectToFill(void* memory, size_t bytes);

/// The disk may begin on what has been written so far, so that there is less to wait for at the end.
void startWriteBack(int fileHandle);

} // namespace shaderpot
