#pragma once

// The definitions of the main window's actions, in one source file for each menu. menu_bar.cpp and
// tool_bar.cpp decide where they appear.
namespace shaderpot {

class ActionRegistry;
class MainWindow;

void registerFileActions(ActionRegistry& actions, MainWindow& window);
void registerEditActions(ActionRegistry& actions, MainWindow& window);
void registerCodeActions(ActionRegistry& actions, MainWindow& window);
void registerPresetActions(ActionRegistry& actions, MainWindow& window);
void registerViewActions(ActionRegistry& actions, MainWindow& window);
void registerWindowActions(ActionRegistry& actions, MainWindow& window);
void registerHelpActions(ActionRegistry& actions, MainWindow& window);

} // namespace shaderpot
