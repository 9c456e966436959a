#pragma once

#include <QString>
#include <tl/expected.hpp>

namespace shaderpot {

/// Why something failed, in words for the user.
struct Error {
    QString message;
    QString file; ///< Empty when no file is at fault.

    QString text() const { return file.isEmpty() ? message : file + ": " + message; }
    bool operator==(const Error&) const = default;
};

/// The value of an operation that can fail, or else its Error. `Result<>` carries no value.
template <typename T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected(std::move(error));
}

inline tl::unexpected<Error> fail(const QString& message)
{
    return fail(Error{message, {}});
}

/// A failure that the user should look for in `file`.
inline tl::unexpected<Error> failIn(const QString& file, const QString& message)
{
    return fail(Error{message, file});
}

} // namespace shaderpot
