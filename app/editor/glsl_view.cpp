#include "app/editor/glsl_view.h"

#include "app/document/preview.h"
#include "app/editor/code_editor.h"

#include <QBoxLayout>
#include <QComboBox>

namespace shaderpot {

GlslView::GlslView(const Preview& preview)
    : preview_(preview), stage_(new QComboBox),
      buffer_(std::make_unique<TextBuffer>(QString(), DecodedText(), "glsl"))
{
    stage_->setAccessibleName(tr("Pass and stage"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(stage_);
    connect(&preview, &Preview::compiled, this, &GlslView::refresh);
    connect(stage_, &QComboBox::activated, this, &GlslView::refresh);
}

GlslView::~GlslView()
{
    delete text_; // The editor refers to our buffer, so it must go first.
}

void GlslView::showEvent(QShowEvent*)
{
    if (!text_) {
        text_ = new CodeEditor(*buffer_, true);
        layout()->addWidget(text_);
    }
    refresh();
}

void GlslView::refresh()
{
    if (!text_ || !isVisible())
        return;
    const QString chosen = stage_->currentText();
    stage_->clear();
    std::vector<const EffectStage*> stages;
    const std::shared_ptr<const Effect>& effect = preview_.effect();
    for (size_t index = 0; effect && index < effect->passes.size(); ++index) {
        const EffectPass& pass = effect->passes[index];
        const QString use = pass.use == EffectPass::Use::ForwardAdd     ? "ForwardAdd"
                            : pass.use == EffectPass::Use::ShadowCaster ? "ShadowCaster"
                                                                        : QString::fromStdString(pass.name);
        for (const lang::Stage stage : {lang::Stage::Fragment, lang::Stage::Vertex, lang::Stage::Geometry}) {
            if (!pass.stages()[int(stage)]->shader)
                continue;
            stages.push_back(pass.stages()[int(stage)]);
            stage_->addItem(tr("Pass %1%2: %3")
                                .arg(QString::number(index), use.isEmpty() ? use : " (" + use + ')',
                                     lang::stageName(stage)));
        }
    }
    stage_->setCurrentIndex(std::max(stage_->findText(chosen), 0));
    text_->setReadOnly(false);
    buffer_->setText(stages.empty()
                         ? "// " + tr("The GLSL appears here once the shader compiles.").toStdString()
                         : stages[stage_->currentIndex()]->code.glsl);
    text_->SendScintilla(CodeEditor::SCI_EMPTYUNDOBUFFER);
    text_->setReadOnly(true);
}

} // namespace shaderpot
