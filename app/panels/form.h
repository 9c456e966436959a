#pragma once

#include "app/document/document.h"

#include <QCoreApplication>
#include <QWidget>
#include <glm/vec4.hpp>

class QGridLayout;

namespace shaderpot {

class AssetPicker;
class ValueControl;

/// Rows of labelled controls that show and edit a document's look.
class Form : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Form)

public:
    explicit Form(Document& document);

    void addHeading(const QString& text);
    void addNote(const QString& text);
    void addSpace(int pixels);
    struct Row {
        QString label;
        QWidget* control;
        QString tip = {};
        bool isWide = false; ///< The control goes under its label.
        /// Gives the row a reset button, which is live while this would change the look.
        std::function<void(Look&)> reset = {};
        std::function<bool(const Look&)> isShown = {}; ///< Without it, always.
    };
    void addRow(const Row& row);

    ValueControl* bind(ValueControl* control, const QString& title,
                       const std::function<glm::vec4(const Look&)>& read,
                       const std::function<void(Look&, glm::vec4)>& write);
    AssetPicker* bind(AssetPicker* picker, const QString& title,
                      const std::function<QString(const Look&)>& read,
                      const std::function<void(Look&, const QString&)>& write);
    /// One whole undo step.
    void change(const QString& title, const std::function<void(Look&)>& apply);

    /// Calls `show` now, and whenever the look changes.
    void follow(QObject* owner, const std::function<void()>& show);
    const Look& look() const { return document_.look(); }

private:
    Document& document_;
    QGridLayout* grid_;
};

} // namespace shaderpot
