#pragma once

#include <QtGlobal>

// The headers of QRhi, Qt's graphics layer, moved in Qt 6.6. These macros name them for any version: write
// `#include SHADERPOT_QRHI_H`.
// NOLINTBEGIN(bugprone-macro-parentheses): these are names of files
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
#define SHADERPOT_QRHI_H <rhi/qrhi.h>
#define SHADERPOT_QRHI_OPENGL_H <rhi/qrhi.h>
#define SHADERPOT_QRHI_VULKAN_H <rhi/qrhi.h>
#define SHADERPOT_QSHADER_H <rhi/qshader.h>
#define SHADERPOT_QSHADERBAKER_H <rhi/qshaderbaker.h>
#else
#define SHADERPOT_QRHI_H <QtGui/private/qrhi_p.h>
#define SHADERPOT_QRHI_OPENGL_H <QtGui/private/qrhigles2_p.h>
#define SHADERPOT_QRHI_VULKAN_H <QtGui/private/qrhivulkan_p.h>
#define SHADERPOT_QSHADER_H <QtGui/private/qshader_p.h>
#define SHADERPOT_QSHADERBAKER_H <QtShaderTools/private/qshaderbaker_p.h>
#endif
// NOLINTEND(bugprone-macro-parentheses)
