#pragma once

#include "core/lang/assist/cursor.h"
#include "core/lang/assist/glossary.h"

namespace shaderpot::assist {

struct Definition {
    QString file; ///< One of our includes is under `:/include`.
    LineColumn place;
};

/// A name, and what there is to say about it.
struct Symbol {
    /// Completion offers the kinds in this order.
    enum class Kind { Local, Member, Variable, Function, Word, Intrinsic, Type, BuiltIn };

    std::string name;
    Kind kind = Kind::Word;
    std::string declaration; ///< `float3 normal`, or a function's header.
    std::string explanation;
    std::optional<Definition> definition;
};

Definition definitionAt(const Span& span);
Symbol symbolOf(const Glossary::Entry& entry, Symbol::Kind kind = Symbol::Kind::Word);

/// The names that are in scope, the nearest first, with a symbol for each overload. If `only` is given, just
/// those of that name.
std::vector<Symbol> symbolsIn(const lang::Surroundings& surroundings, const Cursor& cursor,
                              const Glossary& glossary, std::string_view only = {});

/// A struct's fields, a vector's usual swizzles, or an object's methods.
std::vector<Symbol> membersOf(const lang::Type& type, lang::Dialect dialect, const Glossary& glossary);

std::vector<Symbol> propertiesOf(const Cursor& cursor);

} // namespace shaderpot::assist
