#pragma once

#include "app/editor/assist_worker.h"
#include "core/lang/assist/cursor.h"
#include "core/lang/assist/glossary.h"

namespace shaderpot {

class Preview;
class TextBuffer;

/// Puts questions about places in one buffer to the assist library. Answering means parsing and checking the
/// shader, so it happens on a worker's thread, from a snapshot of the document.
class Assistant {
public:
    Assistant(const TextBuffer& buffer, const Preview& preview,
              std::shared_ptr<const assist::Glossary> glossary);

    /// Has `worker` call `question(cursor, glossary)` for the place at the byte `offset`, and pass the result
    /// to `use`. The result must not point into the cursor, which is gone by then.
    template <typename Question, typename Use>
    void ask(AssistWorker& worker, uint32_t offset, const Question& question, const Use& use) const
    {
        const auto answer = [question, offset, snapshot = takeSnapshot()] {
            assist::Cursor cursor(snapshot->request, snapshot->file, offset, snapshot->builtIns);
            return question(cursor, *snapshot->glossary);
        };
        worker.ask(answer, use);
    }

private:
    struct Snapshot {
        CompileRequest request;
        QString file;
        lang::BuiltInIncludes& builtIns; ///< These are safe to share between threads.
        std::shared_ptr<const assist::Glossary> glossary;
    };

    std::shared_ptr<const Snapshot> takeSnapshot() const;

    const TextBuffer& buffer_;
    const Preview& preview_;
    std::shared_ptr<const assist::Glossary> glossary_;
};

} // namespace shaderpot
