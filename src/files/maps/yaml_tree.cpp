#include "files/maps/yaml_tree.h"

#include "files/text_file.h"
#include "registers/values/text.h"

#include <set>
#include <utility>
#include <yaml-cpp/yaml.h>

namespace coilbox {
namespace {

class TreeCopier {
public:
    Result<YamlNode> copy(const YAML::Node& source, std::size_t depth) {
        if (depth > deepestYaml)
            return fail(ProblemId::OverLimit, say("levels of nesting"), deepestYaml);
        // A few aliases can stand for any amount of text.
        m_size += 1 + (source.IsScalar() ? source.Scalar().size() / 32 : 0);
        if (m_size > mostYamlNodes)
            return fail(ProblemId::OverLimit, say("values in a YAML or JSON file"), mostYamlNodes);
        YamlNode node{.line = static_cast<std::size_t>(source.Mark().line + 1)};
        if (source.IsScalar())
            node.text = textOf(source);
        if (source.IsSequence() || source.IsMap())
            node.kind = source.IsMap() ? YamlNode::Kind::Map : YamlNode::Kind::List;
        std::vector<YamlNode> merged;
        for (const auto& each : source) {
            Result<YamlNode> child =
                copy(source.IsMap() ? each.second : static_cast<const YAML::Node&>(each), depth + 1);
            COILBOX_TRY(child);
            child->key = source.IsMap() ? each.first.Scalar().substr(0, longestSettingText) : "";
            if (child->key != "<<") {
                node.children.push_back(std::move(*child));
                continue;
            }
            for (const YamlNode& map : child->items())
                merged.insert(merged.end(), map.children.begin(), map.children.end());
        }
        // The last of two equal keys holds, and a map's own hold over the merged ones.
        if (source.IsMap()) {
            std::set<std::string> keys;
            std::vector<YamlNode> all = std::exchange(node.children, {});
            std::ranges::reverse(all);
            for (YamlNode& child : all) {
                if (keys.insert(child.key).second)
                    node.children.push_back(std::move(child));
            }
            std::ranges::reverse(node.children);
            for (YamlNode& child : merged) {
                if (keys.insert(child.key).second)
                    node.children.push_back(std::move(child));
            }
        }
        return node;
    }

private:
    static std::string textOf(const YAML::Node& scalar) {
        const std::string& tag = scalar.Tag();
        const std::string& text = scalar.Scalar();
        if (tag.size() > 1 && tag.starts_with('!'))
            return tag + " " + text;
        // Home Assistant and ESPHome read YAML 1.1, where an unquoted 010 is eight.
        const auto base = tag != "?" || !text.starts_with('0') ? std::nullopt
                          : text.starts_with("0b")             ? parseDigits(text.substr(2), 2)
                                                               : parseDigits(text, 8);
        return base ? std::to_string(*base) : text;
    }

    std::size_t m_size = 0;
};

} // namespace

const YamlNode& YamlNode::operator[](std::string_view wanted) const {
    static const YamlNode none;
    const auto found = std::ranges::find(children, wanted, &YamlNode::key);
    return found == children.end() ? none : *found;
}

std::span<const YamlNode> YamlNode::items() const {
    if (kind == Kind::List)
        return children;
    return {this, kind == Kind::Text && text.empty() ? 0U : 1U};
}

Fields YamlNode::fields() const {
    Fields fields(line);
    for (const YamlNode& child : kind == Kind::Map ? std::span(children) : std::span<const YamlNode>())
        fields.add(child.key, child.kind == Kind::Text ? child.text : "…");
    return fields;
}

Result<YamlNode> parseYaml(std::string_view text, const Phrase& format) {
    if (text.size() > largestYaml)
        return fail(ProblemId::OverLimit, say("megabytes in a YAML or JSON file"), largestYaml >> 20);
    try {
        return TreeCopier().copy(YAML::Load(std::string(text)), 0);
    } catch (const YAML::Exception& error) {
        return fail(Problem(ProblemId::BadMapFile, format, oneLine(error.msg))
                        .at(lineName(static_cast<std::size_t>(error.mark.line) + 1)));
    }
}

bool hasYamlLine(std::string_view text, std::string_view start) {
    for (std::size_t at = text.find(start); at != std::string_view::npos; at = text.find(start, at + 1)) {
        const std::size_t before = at == 0 ? std::string_view::npos : text.find_last_not_of(" -", at - 1);
        if (before == std::string_view::npos || text[before] == '\n')
            return true;
    }
    return false;
}

} // namespace coilbox
