#include "core/effect/driver_load.h"

#include "core/base/qt_rhi_headers.h"
#include "core/lang/compiled/loop_budget.h"

#include <QObject>
#include <bit>
#include <cstring>
#include <span>
#include <unordered_map>
#include <unordered_set>

#include SHADERPOT_QSHADERBAKER_H

namespace shaderpot {

namespace {

// The numbers are those of the SPIR-V specification.
enum Op : uint32_t {
    Name = 5,
    ExtInst = 12,
    TypeVector = 23,
    TypeMatrix = 24,
    TypeArray = 28,
    TypeStruct = 30,
    Constant = 43,
    ConstantComposite = 44,
    Function = 54,
    FunctionCall = 57,
    Variable = 59,
    Load = 61,
    Store = 62,
    VectorShuffle = 79,
    CompositeConstruct = 80,
    CompositeExtract = 81,
    FirstLookup = 87,
    LastLookup = 98,
    FirstArithmetic = 109,
    IAdd = 128,
    FSub = 131,
    IMul = 132,
    FMul = 133,
    VectorTimesScalar = 142,
    VectorTimesMatrix = 144,
    MatrixTimesMatrix = 146,
    Dot = 148,
    FirstComparison = 170,
    LastComparison = 191,
    LastArithmetic = 215,
    LoopMerge = 246,
    SelectionMerge = 247,
    Label = 248,
    BranchConditional = 250,
    Switch = 251,
    ReturnValue = 254,
};

constexpr double longArray = 128;

/// By its number in GLSL.std.450. From Sin to Log2, a software driver writes out a polynomial.
double weightOfFunction(uint32_t number)
{
    constexpr uint32_t sin = 13;
    constexpr uint32_t log2 = 30;
    return number >= sin && number <= log2 ? 32 : 3;
}

class LoadReader {
public:
    DriverLoad run(std::span<const uint32_t> words)
    {
        constexpr size_t headerWords = 5;
        std::vector<std::span<const uint32_t>> instructions;
        for (size_t at = headerWords; at < words.size() && words[at] >> 16 > 0; at += words[at] >> 16)
            instructions.push_back(words.subspan(at, std::min<size_t>(words[at] >> 16, words.size() - at)));
        uint32_t entry = 0;
        for (const std::span<const uint32_t> instruction : instructions) {
            if ((instruction[0] & 0xFFFF) == Function) {
                code_ = &functions_[instruction[2]];
                entry = entry ? entry : instruction[2]; // The baker writes main() first.
            }
            code_ ? code_->push_back(instruction) : declare(instruction);
        }
        DriverLoad load = summaryOf(entry).load;
        load.arrayNumbers += tableNumbers_;
        return load;
    }

private:
    using Instruction = std::span<const uint32_t>;

    /// The operations that led to a value. `length` counts the last of them that are all sums or all
    /// products.
    struct Chain {
        double length = 0;
        bool isProduct = false;
        double depth = 0;
    };

    struct Summary {
        DriverLoad load;
        Chain returned;
        bool awaitsLoopBound = false;       ///< The next comparison is the condition of a loop.
        std::vector<uint32_t> openBranches; ///< The label that ends each, the innermost last.
    };

    /// How many numbers a type or a value holds.
    double sizeOf(uint32_t id) const
    {
        const auto found = sizes_.find(id);
        return found == sizes_.end() ? 1 : found->second;
    }

    /// Drivers write out a loop that has such a bound, whether it is a whole number or a float.
    bool isSmallConstant(uint32_t id) const
    {
        constexpr uint32_t mostRoundsWrittenOut = 32;
        const auto found = constants_.find(id);
        if (found == constants_.end())
            return false;
        const auto asFloat = std::bit_cast<float>(found->second);
        return found->second <= mostRoundsWrittenOut || (asFloat >= 1 && asFloat <= mostRoundsWrittenOut);
    }

    void declare(Instruction words)
    {
        switch (words[0] & 0xFFFF) {
        case Name:
            if (std::string_view(reinterpret_cast<const char*>(&words[2])).starts_with(lang::endLoopFunction))
                endLoop_ = words[1];
            break;
        case TypeVector:
        case TypeMatrix: sizes_[words[1]] = sizeOf(words[2]) * words[3]; break;
        case TypeArray: sizes_[words[1]] = sizeOf(words[2]) * constants_[words[3]]; break;
        case TypeStruct:
            for (const uint32_t member : words.subspan(2))
                sizes_[words[1]] += sizeOf(member);
            break;
        case Constant: constants_[words[2]] = words[3]; break;
        case ConstantComposite:
            sizes_[words[2]] = sizeOf(words[1]);
            unusedTables_.insert(words[2]);
            break;
        default: break;
        }
    }

    /// A constant is counted once, however often the baker copies it.
    void fill(Summary& summary, uint32_t value)
    {
        if (sizeOf(value) > longArray && unusedTables_.erase(value) > 0)
            tableNumbers_ += std::exchange(sizes_[value], 1);
        else if (sizeOf(value) > longArray)
            summary.load.arrayNumbers += sizeOf(value);
    }

    void extendChain(Summary& summary, uint32_t result, Instruction operands, Chain added)
    {
        Chain chain = added;
        for (const uint32_t operand : operands) {
            const Chain before = chains_[operand];
            chain.depth = std::max(chain.depth, before.depth + added.depth);
            if (added.length > 0 && before.isProduct == added.isProduct)
                chain.length = std::max(chain.length, before.length + added.length);
        }
        chains_[result] = chain;
        summary.load.chain = std::max(summary.load.chain, chain.length);
        summary.load.depth = std::max(summary.load.depth, chain.depth);
    }

    void addCall(Summary& summary, Instruction words)
    {
        const Summary callee = summaryOf(words[3]);
        summary.load.operations += callee.load.operations;
        summary.load.branches += callee.load.branches;
        summary.load.longLoops += callee.load.longLoops;
        summary.load.arrayNumbers += callee.load.arrayNumbers;
        summary.load.chain = std::max(summary.load.chain, callee.load.chain);
        summary.load.nesting =
            std::max(summary.load.nesting, int(summary.openBranches.size()) + callee.load.nesting);
        summary.load.guardedLoops += words[3] == endLoop_ ? 1 : callee.load.guardedLoops;
        summary.load.depth = std::max(summary.load.depth, callee.load.depth);
        Chain added = callee.returned;
        added.length =
            added.length == added.depth ? added.length : 0; // Any other operation breaks the chain.
        extendChain(summary, words[2], words.subspan(4), added);
    }

    void addArithmetic(Summary& summary, uint32_t op, Instruction words)
    {
        if (op >= FirstComparison && op <= LastComparison && std::exchange(summary.awaitsLoopBound, false))
            summary.load.longLoops -= int(isSmallConstant(words[4]));
        const bool sumsProducts = (op >= VectorTimesMatrix && op <= MatrixTimesMatrix) || op == Dot;
        summary.load.operations += sizeOf(words[1]) * (sumsProducts ? 7 : 1);
        const bool isProduct = op == IMul || op == FMul || op == VectorTimesScalar;
        const bool isSum = op >= IAdd && op <= FSub;
        extendChain(summary, words[2], words.subspan(3), {double(isProduct || isSum), isProduct, 1});
    }

    void add(Summary& summary, Instruction words)
    {
        constexpr double lookupWeight = 50;
        switch (const uint32_t op = words[0] & 0xFFFF) {
        case ExtInst:
            summary.load.operations += sizeOf(words[1]) * weightOfFunction(words[4]);
            extendChain(summary, words[2], words.subspan(5), {.depth = 1});
            break;
        case FunctionCall: addCall(summary, words); break;
        case Variable: words.size() > 4 ? fill(summary, words[4]) : void(); break;
        case CompositeConstruct:
            sizes_[words[2]] = sizeOf(words[1]);
            extendChain(summary, words[2], words.subspan(3), {});
            break;
        case VectorShuffle:
        case CompositeExtract:
        case Load: chains_[words[2]] = chains_[words[3]]; break;
        case Store:
            chains_[words[1]] = chains_[words[2]];
            fill(summary, words[2]);
            break;
        case SelectionMerge:
            summary.openBranches.push_back(words[1]);
            summary.load.nesting = std::max(summary.load.nesting, int(summary.openBranches.size()));
            break;
        case Label: std::erase(summary.openBranches, words[1]); break;
        case BranchConditional: summary.load.branches += 1; break;
        case LoopMerge:
            summary.load.longLoops += 1;
            summary.awaitsLoopBound = true;
            break;
        case Switch: summary.load.branches += double(words.size() - 1) / 2; break;
        case ReturnValue: summary.returned = chains_[words[1]]; break;
        default:
            if (op >= FirstLookup && op <= LastLookup)
                summary.load.operations += lookupWeight;
            else if (op >= FirstArithmetic && op <= LastArithmetic)
                addArithmetic(summary, op, words);
        }
    }

    /// The compiler has refused recursion, and limits how deep calls go.
    Summary summaryOf(uint32_t function)
    {
        if (const auto known = summaries_.find(function); known != summaries_.end())
            return known->second;
        Summary summary;
        for (const Instruction instruction : functions_[function])
            add(summary, instruction);
        return summaries_[function] = summary;
    }

    std::unordered_map<uint32_t, std::vector<Instruction>> functions_;
    std::vector<Instruction>* code_ = nullptr; ///< Of the function that is being read.
    std::unordered_map<uint32_t, Summary> summaries_;
    std::unordered_map<uint32_t, double> sizes_;
    std::unordered_map<uint32_t, uint32_t> constants_;
    std::unordered_map<uint32_t, Chain> chains_;
    std::unordered_set<uint32_t> unusedTables_;
    double tableNumbers_ = 0;
    uint32_t endLoop_ = 0;
};

} // namespace

DriverLoad DriverLoad::of(const QShader& shader)
{
    const QByteArray spirv = shader.shader({QShader::SpirvShader, QShaderVersion(100)}).shader();
    std::vector<uint32_t> words(spirv.size() / sizeof(uint32_t));
    std::memcpy(words.data(), spirv.constData(), words.size() * sizeof(uint32_t));
    return LoadReader().run(words);
}

Result<> checkForSoftwareDriver(const DriverLoad& load, const char* stage, bool isVulkan)
{
    struct Limit {
        double size;
        int most;
        QString what;
    };
    // At each limit, Mesa 22 needs up to about ten seconds on one core. docs/limits.md lists them for users.
    const Limit limits[] = {
        {load.operations, 60'000, QObject::tr("operations on single numbers")},
        {load.depth, 8000, QObject::tr("operations that each wait for the one before")},
        {load.chain, 2000, QObject::tr("sums or products in one chain")},
        {load.branches, 2000, QObject::tr("branches")},
        {load.longLoops, 24, QObject::tr("loops of over 32 rounds")},
        {load.guardedLoops, 14, QObject::tr("loops that have no constant bounds, or over 1024 rounds")},
        {load.arrayNumbers, isVulkan ? 1024 : 4096, QObject::tr("numbers in the initial values of arrays")}};
    for (const auto& [size, most, what] : limits) {
        if (size > most)
            return fail(
                QObject::tr(
                    "too large to draw without a graphics card: the %1 function has %2 %3 with its calls "
                    "written out, and the limit is %4")
                    .arg(stage)
                    .arg(size, 0, 'f', 0)
                    .arg(what)
                    .arg(most));
    }
    return {};
}

} // namespace shaderpot
