#pragma once

#include <fmt/core.h>
#include <map>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace shaderpot {

/// Translations: for each message id, a pattern whose places are numbered, as in "{1} has no {0}".
using MessageCatalogue = std::map<std::string, std::string, std::less<>>;

/// Text for the user, kept in parts so that it can be translated and recognised: a stable id, the English
/// pattern in fmt's syntax, and the arguments for the pattern's places. It is written where it is used:
///
///     sink.error(location, {"unknown-name", "unknown name '{}'", name});
///
/// An argument is a number, text that is never translated (the user's own, or code), or another Message.
/// English must not be passed as text: a phrase is a Message, and a suffix wraps the Message that it follows.
/// One id always has the same pattern, which a test checks.
class Message {
    template <typename>
    using AsText = std::string_view;

public:
    /// A string literal of two or more words in kebab-case. Anything else does not compile.
    struct Id {
        consteval Id(const char* literal) : text(literal)
        {
            if (text.find('-') == text.npos ||
                text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != text.npos)
                throw "a message's id must be in kebab-case";
        }
        std::string_view text;
    };

    Message() = default;

    template <typename... Arguments>
    Message(Id id, fmt::format_string<AsText<Arguments>...> pattern, const Arguments&... arguments)
        : id_(id.text), pattern_(fmt::string_view(pattern).data()), arguments_{toArgument(arguments)...}
    {
    }

    /// Text that is shown as it is in every language. It has no id.
    static Message verbatim(std::string_view text);

    bool empty() const { return id_.empty() && verbatim_.empty(); }
    /// Empty for verbatim text.
    std::string_view id() const { return id_; }
    const std::vector<Message>& arguments() const { return arguments_; }

    /// The whole text. English stands in for any part that `catalogue` lacks, or has a broken pattern for.
    std::string text(const MessageCatalogue& catalogue = {}) const;
    /// Makes text() cut what is longer than `bytes`, and end it with an ellipsis.
    void limitLength(size_t bytes) { maxBytes_ = bytes; }

    bool operator==(const Message&) const = default;

private:
    static Message toArgument(const Message& message) { return message; }
    static Message toArgument(std::string_view text) { return verbatim(text); }
    static Message toArgument(char character) { return verbatim({&character, 1}); }
    template <typename Number, typename = std::enable_if_t<std::is_integral_v<Number>>>
    static Message toArgument(Number number)
    {
        return verbatim(std::to_string(number));
    }

    std::string_view id_;
    std::string_view pattern_;
    std::vector<Message> arguments_;
    std::string verbatim_;
    size_t maxBytes_ = std::string::npos;
};

/// Code in single quotes, for a place that takes either code or a phrase, as in "expected {}".
Message quotedCode(std::string_view code);

/// `problem`, followed by a question that suggests another spelling.
Message didYouMean(const Message& problem, std::string_view meant);

} // namespace shaderpot
