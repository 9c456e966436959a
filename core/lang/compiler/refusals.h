#pragma once

#include "core/lang/passes/reach.h"
#include "core/lang/source/preprocessor.h"

// Warnings about code that runs here and that Unity would not compile. Each is given only where that is
// certain, since a false one would teach the wrong thing too. Those that need the checker's scopes are in
// check_for_unity.cpp.
namespace shaderpot::lang {

class UnityNames;

/// A program that has no errors, in each of its forms.
struct CheckedProgram {
    const PreprocessorInput& input;
    const PreprocessedProgram& text;
    const syntax::Module& module;
    const Program& tree;
};

/// The name of every variable, parameter, function, struct and member, the includes' too.
std::vector<Name> declaredNames(const Program& tree);

/// Warns of names that none of the included files declares in Unity, and of declarations that one of them
/// already has there.
void refuseByIncludes(const CheckedProgram& program, const UnityNames& names, DiagnosticSink& sink);

/// Warns of variables, members and functions that are named after one of HLSL's keywords.
void refuseReservedNames(const CheckedProgram& program, DiagnosticSink& sink);

/// Warns of what Unity objects to only in code that a stage reaches.
void refuseInStage(const Reach& reach, const Program& tree, DiagnosticSink& sink);

} // namespace shaderpot::lang
