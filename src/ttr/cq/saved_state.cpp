#include "ttr/cq/saved_state.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <cstdint>
#include <istream>
#include <ostream>
#include <string_view>

namespace ttr::cq {
namespace {

/// Whole numbers and doubles take eight bytes each, the lowest first.
using Word = std::uint64_t;

/// The bytes "TTRSTEP\n".
constexpr Word signature = 0x0a50455453525454;
constexpr Word format_version = 1;

/// FNV-1a, of all bytes so far.
struct Checksum {
    Word value = 0xcbf29ce484222325;

    void add(char byte) { value = (value ^ static_cast<unsigned char>(byte)) * 0x100000001b3; }
};

class StateWriter {
public:
    explicit StateWriter(std::ostream& stream) : stream_(stream) {}

    void word(Word value) {
        std::array<char, sizeof(Word)> bytes{};
        for (char& byte : bytes) checksum_.add(byte = static_cast<char>(std::exchange(value, value >> 8U)));
        stream_.write(bytes.data(), bytes.size());
    }
    void number(double value) { word(std::bit_cast<Word>(value)); }
    void check() { word(checksum_.value); }

private:
    std::ostream& stream_;
    Checksum checksum_;
};

class StateReader {
public:
    explicit StateReader(std::istream& stream) : stream_(stream) {}

    Word word() {
        std::array<char, sizeof(Word)> bytes{};
        if (!stream_.read(bytes.data(), bytes.size())) {
            throw InputError("the saved stepper is cut short, or cannot be read. Restore an earlier copy.");
        }
        Word value = 0;
        for (const char byte : bytes) {
            checksum_.add(byte);
            value = value >> 8U | Word{static_cast<unsigned char>(byte)} << 56U;
        }
        return value;
    }
    double number() { return std::bit_cast<double>(word()); }
    Complex complex_number() { return {number(), number()}; }
    /// It grows with what is there, whatever the count claims.
    std::vector<double> numbers(Word count) {
        std::vector<double> values;
        while (values.size() < count) values.push_back(number());
        return values;
    }
    void check() {
        const Word expected = checksum_.value;
        if (word() != expected) throw InputError("the saved stepper is damaged. Restore an earlier copy.");
    }

private:
    std::istream& stream_;
    Checksum checksum_;
};

}  // namespace

void write_state(std::ostream& stream, const Progress& progress, const ObliviousHistory& history) {
    const Modes& modes = history.modes();
    StateWriter out(stream);
    for (const Word value : std::initializer_list<Word>{
             signature, format_version, progress.is_complex, progress.corrects_start, progress.taken,
             static_cast<Word>(modes.grid.steps), progress.next.size(), modes.head.size(), modes.rates.size()}) {
        out.word(value);
    }
    for (const double value : {modes.grid.end, modes.error_estimate, progress.start_size, progress.data_size}) {
        out.number(value);
    }
    out.check();
    for (const double weight : modes.head) out.number(weight);
    for (std::size_t k = 0; k < modes.rates.size(); ++k) {
        for (const Complex value : {modes.rates[k], modes.amplitudes[k]}) {
            out.number(value.real());
            out.number(value.imag());
        }
    }
    for (const double value : progress.latest) out.number(value);
    for (const double value : progress.next) out.number(value);
    for (std::size_t row = 0; row < history.rows(); ++row) {
        for (std::size_t entry = 0; entry < progress.next.size(); ++entry) out.number(history.at(row, entry));
    }
    out.check();
    if (!stream.flush()) throw std::runtime_error("the stepper could not be saved: the stream has failed");
}

std::pair<Progress, ObliviousHistory> read_state(std::istream& stream) {
    StateReader in(stream);
    if (in.word() != signature) throw InputError("this is no saved stepper. Give what Stepper::save wrote.");
    if (const Word version = in.word(); version != format_version) {
        throw InputError(fmt::format("the saved stepper has format {}, and this ttr reads format {}. Use a newer ttr.",
                                     version, format_version));
    }
    Progress progress{.is_complex = in.word() != 0, .corrects_start = in.word() != 0, .taken = in.word()};
    Modes modes{.grid = {.steps = static_cast<long>(in.word())}};
    const Word width = in.word();
    const Word head = in.word();
    const Word count = in.word();
    for (double* value : {&modes.grid.end, &modes.error_estimate, &progress.start_size, &progress.data_size}) {
        *value = in.number();
    }
    in.check();
    if (width == 0 || (progress.is_complex && width % 2 != 0) ||
        progress.taken > static_cast<Word>(modes.grid.steps) + 1) {
        throw InputError("the counts in the saved stepper contradict each other. Restore an earlier copy.");
    }
    modes.head = in.numbers(head);
    while (modes.rates.size() < count) {
        modes.rates.push_back(in.complex_number());
        modes.amplitudes.push_back(in.complex_number());
    }
    progress.latest = in.numbers(width);
    progress.next = in.numbers(width);
    ObliviousHistory history(std::move(modes), width);
    for (std::size_t row = 0; row < history.rows(); ++row) {
        for (std::size_t entry = 0; entry < width; ++entry) history.at(row, entry) = in.number();
    }
    in.check();
    return {std::move(progress), std::move(history)};
}

}  // namespace ttr::cq
