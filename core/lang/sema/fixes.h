#pragma once

#include "core/base/text_edit.h"
#include "core/lang/syntax/syntax.h"

// Edits of the user's Cg that a diagnostic can offer. Each is empty where it could not be made safely.
namespace shaderpot::lang {

struct PreprocessedProgram;

/// Whether the user wrote this very word, so that a fix may change it. It is false for a word from our
/// includes, for one that a macro pasted together and for generated code.
bool isUsersText(const syntax::Name& word);

/// Puts lines before the program's first declaration in the file of `user`.
Fix insertingAtStart(const PreprocessedProgram& text, const Location& user, Message title,
                     std::string_view lines);

/// Puts a macro such as `SHADOW_COORDS(2)` after the struct's last member.
Fix addingMember(const Struct& structure, const std::string& macro);

/// Changes every use of a name in the user's code.
Fix renaming(const PreprocessedProgram& text, std::string_view name, const std::string& newName);

/// Removes a declaration of one variable, and its line if nothing else is on that.
Fix removingDeclaration(const Location& type, const Location& name);

/// The offset just past the ')' that closes the arguments after `name`.
std::optional<uint32_t> endOfArguments(const Span& name);

} // namespace shaderpot::lang
