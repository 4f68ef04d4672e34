#include "ttr/formula/transcript.hpp"

#include <memory>
#include <utility>

namespace ttr::formula {

void Transcript::replace(const Span& span, std::string text) {
    while (!replacements_.empty() && replacements_.back().span.begin >= span.begin) replacements_.pop_back();
    replacements_.push_back({span, std::move(text)});
}

void Transcript::replace(const Span& span, const Node& node) {
    const std::string text(node.span.text());
    const bool is_loose =
        node.kind == Kind::terms || node.kind == Kind::factors || node.kind == Kind::power || text.ends_with('!');
    replace(span, is_loose ? '(' + text + ')' : text);
}

Span Transcript::of(const Span& span) const {
    std::string text;
    Span rest = span;
    for (const Replacement& replacement : replacements_) {
        if (replacement.span.begin < span.begin || replacement.span.end > span.end) continue;
        text += rest.text().substr(0, replacement.span.begin - rest.begin);
        text += replacement.text;
        rest.begin = replacement.span.end;
    }
    if (text.empty()) return span;
    text += rest.text();
    const std::size_t size = text.size();
    return {std::make_shared<const std::string>(std::move(text)), 0, size};
}

}  // namespace ttr::formula
