#include "core/base/message.h"

#include <fmt/args.h>
#include <fmt/format.h>

namespace shaderpot {

namespace {

/// Cuts between two UTF-8 characters.
std::string shortened(std::string text, size_t maxBytes)
{
    if (text.size() <= maxBytes)
        return text;
    size_t end = maxBytes;
    while (end > 0 && (text[end] & 0xC0) == 0x80)
        --end;
    text.resize(end);
    return text + "...";
}

std::string filledIn(std::string_view english, const std::string* translation, fmt::format_args arguments)
{
    try {
        return fmt::vformat(translation ? *translation : english, arguments);
    } catch (const fmt::format_error&) {
        return fmt::vformat(english, arguments); // This pattern was checked when it was compiled.
    }
}

} // namespace

Message Message::verbatim(std::string_view text)
{
    Message message;
    message.verbatim_ = text;
    return message;
}

std::string Message::text(const MessageCatalogue& catalogue) const
{
    if (id_.empty())
        return shortened(verbatim_, maxBytes_);
    fmt::dynamic_format_arg_store<fmt::format_context> texts;
    for (const Message& argument : arguments_)
        texts.push_back(argument.text(catalogue));
    const auto entry = catalogue.find(id_);
    return shortened(filledIn(pattern_, entry == catalogue.end() ? nullptr : &entry->second, texts),
                     maxBytes_);
}

Message quotedCode(std::string_view code)
{
    return {"quoted-code", "'{}'", code};
}

Message didYouMean(const Message& problem, std::string_view meant)
{
    return {"did-you-mean", "{}; did you mean '{}'?", problem, meant};
}

} // namespace shaderpot
