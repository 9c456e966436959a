#include "app/editor/assistant.h"

#include "app/document/preview.h"

namespace shaderpot {

Assistant::Assistant(const TextBuffer& buffer, const Preview& preview,
                     std::shared_ptr<const assist::Glossary> glossary)
    : buffer_(buffer), preview_(preview), glossary_(std::move(glossary))
{
}

std::shared_ptr<const Assistant::Snapshot> Assistant::takeSnapshot() const
{
    return std::make_shared<const Snapshot>(
        Snapshot{preview_.request(), buffer_.sourceName(), preview_.compiler().builtIns(), glossary_});
}

} // namespace shaderpot
