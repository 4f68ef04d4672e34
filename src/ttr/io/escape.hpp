#pragma once

#include <string>
#include <string_view>

/// Any bytes, made safe to stand as text in another language.
namespace ttr::io {

/// For LaTeX's text mode, with no package. A character that pdflatex may not know appears as [U+XXXX].
std::string escape_latex(std::string_view text);

/// For the text of an XML element or attribute. What XML 1.0 forbids becomes U+FFFD.
std::string escape_xml(std::string_view text);

/// One field of RFC 4180. Text that a spreadsheet would run as a formula gets a leading apostrophe; numbers do not.
std::string escape_csv(std::string_view text);

}  // namespace ttr::io
