#pragma once

#include <bit>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ttr/proof/indices.hpp"
#include "ttr/proof/optimum.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof {

/// The value of a formula at one order. A domain supplies the numbers: see RealDomain for what it needs.
template <class Domain>
class Evaluator {
public:
    using Value = typename Domain::Value;
    using Node = formula::Node;

    Evaluator(long order, Domain domain) : order_(order), domain_(std::move(domain)), indices_(order) {}

    [[nodiscard]] const Indices& indices() const { return indices_; }
    [[nodiscard]] const Domain& domain() const { return domain_; }

    /// Calls visit(left, right) for each value of the statement's index, until it returns false.
    /// After an early return or an exception, indices() tells where.
    template <class Visit>
    void for_each_case(const formula::Statement& statement, const Visit& visit) {
        indices_.clear();
        recent_.clear();
        const auto one_case = [&] {
            const Value left = value(*statement.left);
            return visit(left, value(*statement.right));
        };
        if (statement.range) {
            const auto& [index, first, last] = *statement.range;
            const long from = integer(*first);
            indices_.loop(index, from, integer(*last), one_case);
        } else {
            one_case();
        }
    }

    /// The first and the last value of a range's index.
    std::pair<long, long> bounds(const formula::IndexRange& range) {
        indices_.clear();
        return {integer(*range.first), integer(*range.last)};
    }

    /// The two sides at one value of the statement's index, which plays no part if there is no range.
    std::pair<Value, Value> sides(const formula::Statement& statement, long index) {
        indices_.clear();
        recent_.clear();
        if (statement.range) indices_.fix(statement.range->index, index);
        return {value(*statement.left), value(*statement.right)};
    }

private:
    using Kind = formula::Kind;
    using Function = formula::Function;
    template <class T>
    using ByText = std::map<std::string, T, std::less<>>;

    /// The last value of a node, and the values of its indices then.
    struct Recent {
        std::vector<long> indices;
        Value value;
    };

    template <class T, class Make>
    static T& find_or_make(ByText<T>& cache, const Node& node, const Make& make) {
        const auto found = cache.find(node.span.text());
        return found != cache.end() ? found->second : cache.emplace(node.span.text(), make()).first->second;
    }

    Value value(const Node& node) {
        if (const auto small = indices_.small_integer(node)) return Value(*small);
        if (node.free_indices.empty()) return find_or_make(constants_, node, [&] { return compute(node); });
        if (indices_.varies_with_innermost(node)) return compute(node);
        std::vector<long> key = indices_.values_for(node);
        const auto found = recent_.find(&node);
        if (found != recent_.end() && found->second.indices == key) return found->second.value;
        return recent_.insert_or_assign(&node, Recent{std::move(key), compute(node)}).first->second.value;
    }

    Value compute(const Node& node) {
        TimeLimit::poll();
        switch (node.kind) {
            case Kind::number:
                return domain_.number(node.number);
            case Kind::name:
                return named(node.name);
            case Kind::index:
                return Value(indices_[node.index.id]);
            case Kind::terms:
                return terms(node);
            case Kind::factors:
                return factors(node, false);
            case Kind::power:
                return power(node, false);
            case Kind::call:
                return call(node);
            case Kind::sum:
            case Kind::product:
                return loop(node);
        }
        throw std::logic_error("unknown kind of node");
    }

    Value named(formula::Name name) {
        using formula::Name;
        switch (name) {
            case Name::pi:
                return domain_.pi();
            case Name::t:
                return domain_.t();
            case Name::x:
                return domain_.pi() / Value(order_ + 1);
            case Name::y:
                return domain_.optimum().y();
            case Name::area:
                return domain_.pi() * Value(paper::area_over_pi(domain_.optimum().p()));
            default:
                throw std::logic_error("this name has no value in a statement");
        }
    }

    Value terms(const Node& node) {
        Value total(0);
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            total += node.inverted[k] ? -value(node[k]) : value(node[k]);
        }
        return total;
    }

    Value factors(const Node& node, bool invert) {
        std::optional<Value> product;
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            if (invert && node.inverted[k]) require_divisor(node[k], value(node[k]));
            Value factor = node.inverted[k] != invert ? reciprocal(node[k]) : value(node[k]);
            product = product ? *product * factor : std::move(factor);
        }
        return product.value_or(Value(1));
    }

    /// Factor by factor, since small numbers are cheap to invert and small denominators cheap to add.
    Value reciprocal(const Node& node) {
        const auto make = [&] {
            if (node.kind == Kind::factors) return factors(node, true);
            return node.kind == Kind::power ? power(node, true) : inverse(node, value(node));
        };
        return node.free_indices.empty() ? find_or_make(reciprocals_, node, make) : make();
    }

    void require_divisor(const Node& node, const Value& divisor) {
        if (domain_.is_zero(divisor)) throw Undefined(node, "is zero, and is divided by");
    }

    Value inverse(const Node& node, const Value& divisor) {
        require_divisor(node, divisor);
        return Value(1) / divisor;
    }

    Value power(const Node& node, bool invert) {
        const std::optional<long> small = indices_.small_integer(node[1]);
        const Value exponent = small ? Value() : value(node[1]);
        const std::optional<Rational> whole = small ? Rational(*small) : domain_.to_integer(exponent);
        if (!whole) {
            const Value result = domain_.fractional_power(node, value(node[0]), exponent);
            return invert ? inverse(node, result) : result;
        }
        const bool is_negative = whole->sign() < 0;
        if (invert && is_negative) require_divisor(node[0], value(node[0]));
        const bool flips = invert != is_negative && !whole->is_zero();
        const Value base = flips ? reciprocal(node[0]) : value(node[0]);
        const Rational size = abs(*whole);
        constexpr long longest_table = 2048;
        if (flips || !node[0].free_indices.empty() || node[1].free_indices.empty() || size > longest_table) {
            return domain_.power(base, size);
        }
        auto& table = find_or_make(powers_, node[0], [] { return std::vector<Value>{Value(1)}; });
        const long wanted = size.to_long().value_or(0);
        while (std::ssize(table) <= wanted) table.push_back(table.back() * base);
        return table[static_cast<std::size_t>(wanted)];
    }

    long integer(const Node& node) {
        if (const auto small = indices_.small_integer(node)) return *small;
        const std::optional<Rational> whole = domain_.to_integer(value(node));
        if (!whole) throw Undefined(node, "must be an integer");
        if (const auto fitting = whole->to_long()) return *fitting;
        throw TooExpensive(node.span.excerpt() + " is too large");
    }

    Value loop(const Node& node) {
        const long first = integer(node[0]);
        Value total(node.kind == Kind::sum ? 0 : 1);
        indices_.loop(node.index, first, integer(node[1]), [&] {
            if (node.kind == Kind::sum) {
                total += value(node[2]);
            } else {
                total = total * value(node[2]);
            }
            return true;
        });
        return total;
    }

    Value call(const Node& node) {
        if (const auto parts = formula::as_quotient(node.function)) return quotient(node, *parts);
        switch (node.function) {
            case Function::sqrt:
                return domain_.fractional_power(node, value(node[0]), domain_.number(Rational(1, 2)));
            case Function::sin:
            case Function::cos:
            case Function::sinh:
            case Function::cosh:
                return wave(node.function, value(node[0]));
            case Function::exp:
                return domain_.exp(value(node[0]));
            case Function::abs:
                return domain_.abs(node, value(node[0]));
            case Function::floor:
                return domain_.floor(value(node[0]));
            case Function::ceil:
                return -domain_.floor(-value(node[0]));
            case Function::factorial:
            case Function::double_factorial:
                return factorial(node);
            case Function::T:
            case Function::U:
            case Function::dU:
                return chebyshev(node);
            case Function::binom:
                return binomial(node);
            case Function::delta: {
                const auto& c = domain_.optimum().c();
                return paper::delta(std::vector<Value>(c.begin(), c.end()), value(node[0]));
            }
            default:
                return coefficient(node);
        }
    }

    /// sin, cos, sinh or cosh.
    Value wave(Function function, const Value& argument) {
        if (function == Function::sin) return domain_.sin(argument);
        if (function == Function::cos) return domain_.cos(argument);
        const Value falling = domain_.exp(-argument);
        return (domain_.exp(argument) + (function == Function::sinh ? -falling : falling)) / Value(2);
    }

    Value quotient(const Node& node, const formula::Quotient& parts) {
        const Value argument = value(node[0]);
        const Value below = wave(parts.below, argument);
        if (domain_.is_zero(below)) throw Undefined(node, "is at a pole");
        return (parts.above ? wave(*parts.above, argument) : Value(1)) / below;
    }

    Value factorial(const Node& node) {
        const long step = node.is(Function::factorial) ? 1 : 2;
        const long top = integer(node[0]);
        if (top <= -step) throw Undefined(node, "is the factorial of a negative number");
        if (top <= 1) return Value(1);
        const double count = std::ceil(static_cast<double>(top) / static_cast<double>(step));
        require_affordable_bits(count * std::log2(static_cast<double>(top)));
        return descending(top, step, static_cast<long>(count));
    }

    /// top (top - step) (top - 2 step) ..., by halves so that large numbers meet only at the end.
    static Value descending(long top, long step, long count) {
        constexpr long word_bits = 62;
        if (count * static_cast<long>(std::bit_width(static_cast<unsigned long>(top))) > word_bits) {
            return descending(top, step, count / 2) * descending(top - count / 2 * step, step, count - count / 2);
        }
        long product = 1;
        for (long k = 0; k < count; ++k) product *= top - k * step;
        return Value(product);
    }

    Value chebyshev(const Node& node) {
        constexpr long max_degree = 20'000;
        const long degree = integer(node[0]);
        if (degree < -max_degree || degree > max_degree) throw TooExpensive("the degree of T or U is too high");
        const auto make = [&] { return Chebyshev<Value>(value(node[1])); };
        const auto read = [&](auto&& table) -> Value {
            if (node.is(Function::T)) return (table.U(degree) - table.U(degree - 2)) / Value(2);
            return node.is(Function::U) ? table.U(degree) : table.dU(degree);
        };
        return node[1].free_indices.empty() ? read(find_or_make(chebyshev_, node[1], make)) : read(make());
    }

    Value binomial(const Node& node) {
        const Value top = value(node[0]);
        const long bottom = integer(node[1]);
        if (bottom < 0) return Value(0);
        if (auto known = domain_.binomial(top, bottom)) return *std::move(known);
        indices_.spend(bottom);
        Value product(1);
        for (long k = 0; k < bottom; ++k) product = product * (top - Value(k)) / Value(k + 1);
        return product;
    }

    /// c, A or p, each continued by zeros past its last entry.
    Value coefficient(const Node& node) {
        const long first = node.is(Function::p) ? 0 : 2;
        const long index = integer(node[0]);
        if (index < first) throw Undefined(node, "needs an index of at least " + std::to_string(first));
        auto& optimum = domain_.optimum();
        if (node.is(Function::c) && index == 2) return paper::optimal_c2(optimum.y());
        const auto& list = node.is(Function::c) ? optimum.c() : (node.is(Function::A) ? optimum.A() : optimum.p());
        return index - first < std::ssize(list) ? Value(list[static_cast<std::size_t>(index - first)]) : Value(0);
    }

    long order_;
    Domain domain_;
    Indices indices_;
    // A text without indices means the same in every statement.
    ByText<Value> constants_;
    ByText<Value> reciprocals_;
    ByText<std::vector<Value>> powers_;
    ByText<Chebyshev<Value>> chebyshev_;
    std::unordered_map<const Node*, Recent> recent_;
};

}  // namespace ttr::proof
