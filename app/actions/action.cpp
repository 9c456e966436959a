#include "app/actions/action.h"

namespace shaderpot {

QList<QKeySequence> withPlatformKeys(QList<QKeySequence> usual, QKeySequence::StandardKey standard)
{
    for (const QKeySequence& key : QKeySequence::keyBindings(standard)) {
        if (!usual.contains(key))
            usual << key;
    }
    return usual;
}

} // namespace shaderpot
