#include "core/lang/source/include_cache.h"

#include "core/base/ascii.h"

namespace shaderpot::lang {

namespace {

constexpr size_t maxParsesKeptPerFile = 32;

const IncludeCache::File& add(std::map<std::string, IncludeCache::File>& files, const std::string& key,
                              const std::string& name, const std::string& text)
{
    if (const auto known = files.find(key); known != files.end())
        return known->second;
    IncludeCache::File& file =
        files.emplace(key, IncludeCache::File{{name, text, SourceFile::Origin::BuiltIn}}).first->second;
    file.tokens = tokenize(file.source);
    return file;
}

} // namespace

IncludeCache::IncludeCache(const std::map<std::string, std::string>& files,
                           const std::map<std::string, std::string>& aliases, Parser parser)
    : parse(parser)
{
    for (const auto& [alias, name] : aliases) {
        aliases_[ascii::upper(alias)] = ascii::upper(name);
        names_.push_back(alias);
    }
    for (const auto& [name, text] : files) {
        add(files_, ascii::upper(name), name, text);
        if (name.ends_with(".cginc") && !name.starts_with("Shaderpot"))
            names_.push_back(name);
    }
}

const IncludeCache::File* IncludeCache::find(std::string_view name) const
{
    std::string key = ascii::upper(name);
    std::replace(key.begin(), key.end(), '\\', '/');
    const auto alias = aliases_.find(key);
    const auto found = files_.find(alias == aliases_.end() ? key : alias->second);
    return found == files_.end() ? nullptr : &found->second;
}

std::shared_ptr<const Macro> IncludeCache::predefined(const std::string& name, const std::string& value)
{
    const std::scoped_lock lock(mutex_);
    const std::string text = name + ' ' + value;
    const File& file = add(definitions_, text, "predefined macros", text);
    return std::make_shared<Macro>(
        Macro{.name = file.tokens[0], .body = {file.tokens.begin() + 1, file.tokens.end()}});
}

std::shared_ptr<const ParsedInclude> IncludeCache::reuse(const File& file, MacroTable& macros)
{
    const std::scoped_lock lock(mutex_);
    for (const auto& parsed : parsed_[&file]) {
        if (macros.replay(parsed->macros))
            return parsed;
    }
    ++parseCount_;
    return nullptr;
}

void IncludeCache::remember(const File& file, std::shared_ptr<const ParsedInclude> parsed)
{
    const std::scoped_lock lock(mutex_);
    auto& kept = parsed_[&file];
    kept.push_front(std::move(parsed));
    if (kept.size() > maxParsesKeptPerFile)
        kept.pop_back();
}

int IncludeCache::parseCount() const
{
    const std::scoped_lock lock(mutex_);
    return parseCount_;
}

} // namespace shaderpot::lang
