#include "app/document/renamed_properties.h"

#include "core/base/ascii.h"

namespace shaderpot {

namespace {

using shaderlab::Property;
using Properties = std::vector<Property>;

/// Those of `these` whose names `others` does not have.
Properties missingFrom(const Properties& others, Properties these)
{
    std::erase_if(these, [&](const Property& each) {
        return std::ranges::count(others, each.name, &Property::name) > 0;
    });
    return these;
}

/// Copies the value of that name, if there is one, to another name.
void copyValue(auto& values, const std::string& from, const std::string& to, bool keepsOriginal)
{
    const auto found = values.find(from);
    if (found == values.end())
        return;
    values[to] = found->second;
    if (!keepsOriginal)
        values.erase(found);
}

bool hasWord(std::string_view text, std::string_view word)
{
    const auto isNameAt = [&](size_t place) {
        return place < text.size() && ascii::isNameCharacter(text[place]);
    };
    for (size_t place = text.find(word); place != text.npos; place = text.find(word, place + 1)) {
        if (!isNameAt(place - 1) && !isNameAt(place + word.size()))
            return true;
    }
    return false;
}

} // namespace

Material RenamedProperties::follow(const Properties& properties, Material material,
                                   std::string_view savedText)
{
    constexpr size_t mostProperties = 1000; // The comparisons below grow with the square of this.
    if (properties.size() > mostProperties)
        return material;
    const Properties gone = missingFrom(properties, known_);
    Properties added = missingFrom(known_, properties);
    const bool isOnlyChange = gone.size() == 1 && added.size() == 1;
    known_ = properties;
    // A name that is being typed may pass through that of another Property, and vanish until the next key.
    if (added.empty()) {
        known_.insert(known_.end(), gone.begin(), gone.end());
        return material;
    }

    for (const Property& old : gone) {
        const auto renamed = std::ranges::find_if(added, [&](const Property& each) {
            return each.type == old.type &&
                   (each.label == old.label || (isOnlyChange && each.defaultValue == old.defaultValue));
        });
        if (renamed == added.end())
            continue;
        const bool staysToo = hasWord(savedText, old.name);
        copyValue(material.numbers, old.name, renamed->name, staysToo);
        copyValue(material.textures, old.name, renamed->name, staysToo);
        if (old.isTexture())
            copyValue(material.numbers, old.name + "_ST", renamed->name + "_ST", staysToo);
        added.erase(renamed);
    }
    return material;
}

} // namespace shaderpot
