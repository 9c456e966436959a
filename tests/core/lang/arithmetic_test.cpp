#include "tests/support/harness.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

enum class Scalar { Bool, Int, Float }; // In the order in which HLSL promotes them.

/// Cg text, and its value by HLSL's rules. Floats stay multiples of a power of two, so no GPU rounds them.
struct Term {
    QString text;
    Scalar type;
    std::vector<double> values;

    double at(size_t index) const { return values[values.size() == 1 ? 0 : index]; }
};

double converted(double value, Scalar type)
{
    return type == Scalar::Bool ? value != 0 : type == Scalar::Int ? std::trunc(value) : value;
}

QString nameOf(Scalar type, size_t width)
{
    return QStringList{"bool", "int", "float"}[int(type)] + (width > 1 ? QString::number(width) : "");
}

struct Operation {
    const char* text;
    enum Rule { Numbers, Floats, Integers, Compares, Selects } rule;
    double (*apply)(double a, double b, double c);
};

constexpr Operation operations[] = {
    {"(%1 + %2)", Operation::Numbers, [](double a, double b, double) { return a + b; }},
    {"(%1 - %2)", Operation::Numbers, [](double a, double b, double) { return a - b; }},
    {"(%1 * %2)", Operation::Numbers, [](double a, double b, double) { return a * b; }},
    {"(%1 / 4)", Operation::Numbers, [](double a, double, double) { return a / 4; }},
    {"(%1 % 2)", Operation::Numbers, [](double a, double, double) { return std::fmod(a, 2); }},
    {"(%1 % -4)", Operation::Numbers, [](double a, double, double) { return std::fmod(a, -4); }},
    {"(-%1)", Operation::Numbers, [](double a, double, double) { return -a; }},
    {"abs(%1)", Operation::Numbers, [](double a, double, double) { return std::abs(a); }},
    {"min(%1, %2)", Operation::Numbers, [](double a, double b, double) { return std::min(a, b); }},
    {"max(%1, %2)", Operation::Numbers, [](double a, double b, double) { return std::max(a, b); }},
    {"fmod(%1, 2)", Operation::Floats, [](double a, double, double) { return std::fmod(a, 2); }},
    {"floor(%1)", Operation::Floats, [](double a, double, double) { return std::floor(a); }},
    {"ceil(%1)", Operation::Floats, [](double a, double, double) { return std::ceil(a); }},
    {"frac(%1)", Operation::Floats, [](double a, double, double) { return a - std::floor(a); }},
    {"saturate(%1)", Operation::Floats, [](double a, double, double) { return std::clamp(a, 0., 1.); }},
    {"step(%1, %2)", Operation::Floats, [](double a, double b, double) { return double(b >= a); }},
    {"lerp(%1, %2, %3)", Operation::Floats, [](double a, double b, double c) { return a + (b - a) * c; }},
    {"(%1 & %2)", Operation::Integers, [](double a, double b, double) { return double(int(a) & int(b)); }},
    {"(%1 ^ %2)", Operation::Integers, [](double a, double b, double) { return double(int(a) ^ int(b)); }},
    {"(%1 >> 1)", Operation::Integers, [](double a, double, double) { return std::floor(a / 2); }},
    {"(~%1)", Operation::Integers, [](double a, double, double) { return -a - 1; }},
    {"(%1 < %2)", Operation::Compares, [](double a, double b, double) { return double(a < b); }},
    {"(%1 == %2)", Operation::Compares, [](double a, double b, double) { return double(a == b); }},
    {"(%1 && %2)", Operation::Compares, [](double a, double b, double) { return double(a != 0 && b != 0); }},
    {"(!%1)", Operation::Compares, [](double a, double, double) { return double(a == 0); }},
    {"(%1 ? %2 : %3)", Operation::Selects, [](double a, double b, double c) { return a != 0 ? b : c; }},
};

class Generator {
public:
    Term term(int depth)
    {
        while (true) {
            const Term made = depth == 0      ? leaf()
                              : below(4) == 0 ? reshaped(term(depth - 1))
                                              : operation(depth);
            if (std::ranges::all_of(made.values,
                                    [](double v) { return std::abs(v) < 32 && std::fmod(v * 64, 1) == 0; }))
                return made;
        }
    }

private:
    size_t below(size_t count) { return random_() % count; }

    static Term cast(Term term, Scalar type)
    {
        term.text = QString("((%1)%2)").arg(nameOf(type, term.values.size()), term.text);
        term.type = type;
        for (double& value : term.values)
            value = converted(value, type);
        return term;
    }

    /// Half of them hang on a uniform that is zero, so that nothing can fold them.
    Term leaf()
    {
        Term made{{}, Scalar::Float, std::vector<double>(1 + below(4))};
        QStringList parts;
        for (double& value : made.values) {
            value = (double(below(33)) - 16) / 4;
            parts << QString::number(value, 'f', 2) + (below(2) ? " + _Zero" : "");
        }
        made.text = QString("%1(%2)").arg(nameOf(made.type, made.values.size()), parts.join(", "));
        return cast(made, Scalar(std::min<size_t>(below(5), 2)));
    }

    Term reshaped(const Term& whole)
    {
        Term made{whole.text + '.', whole.type, std::vector<double>(1 + below(4))};
        for (double& value : made.values) {
            const size_t index = below(whole.values.size());
            made.text += "xyzw"[index];
            value = whole.values[index];
        }
        return below(2) ? made : cast(made, Scalar(below(3)));
    }

    /// A scalar is repeated, and a longer vector is cut to the shorter.
    Term operation(int depth)
    {
        const Operation& chosen = operations[below(std::size(operations))];
        Term made{chosen.text, chosen.rule == Operation::Floats ? Scalar::Float : Scalar::Int};
        std::vector<Term> operands;
        size_t width = 1;
        for (int number = 1; made.text.contains('%' + QString::number(number)); ++number) {
            Term operand = term(int(below(depth)));
            operand = chosen.rule == Operation::Integers ? cast(operand, Scalar::Int) : operand;
            if (const size_t size = operand.values.size(); size > 1)
                width = width == 1 ? size : std::min(width, size);
            if (chosen.rule != Operation::Selects || number > 1)
                made.type = std::max(made.type, operand.type);
            made.text.replace('%' + QString::number(number), operand.text);
            operands.push_back(operand);
        }
        operands.resize(3, {{}, {}, {0}});
        made.type = chosen.rule == Operation::Compares ? Scalar::Bool : made.type;
        for (size_t i = 0; i < width; ++i)
            made.values.push_back(
                converted(chosen.apply(operands[0].at(i), operands[1].at(i), operands[2].at(i)), made.type));
        return made;
    }

    std::mt19937 random_{5};
};

} // namespace

class ArithmeticTest : public QObject {
    Q_OBJECT
    Studio studio;

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    /// Each column of the picture shows one value, in its red and green bytes.
    void randomExpressionsAgreeWithTheCpu()
    {
        constexpr int columns = 50;
        Generator generator;
        for (int round = 0; round < 12; ++round) {
            std::vector<Term> terms;
            QString body = "float v = 0; int column = i.pos.x;\n";
            for (int column = 0; column < columns; ++column) {
                const Term& term = terms.emplace_back(generator.term(1 + column % 4));
                body += QString("if (column == %1) v = %2.%3;\n")
                            .arg(column)
                            .arg(term.text)
                            .arg("xyzw"[term.values.size() - 1]);
            }
            body += "int bits = (v + 32) * 64; return float4(bits >> 8, bits & 255, 0, 255) / 255;";
            const QImage image =
                studio.draw(shaderWith({body.toUtf8(), "float _Zero;"}), quadLook(), {columns, columns});
            QVERIFY(!image.isNull());
            for (int column = 0; column < columns; ++column) {
                const QRgb pixel = image.pixel(column, columns / 2);
                const double drawn = (qRed(pixel) * 256 + qGreen(pixel)) / 64.0 - 32;
                QVERIFY2(drawn == terms[column].values.back(),
                         qPrintable(QString("%1, not %2: %3")
                                        .arg(drawn)
                                        .arg(terms[column].values.back())
                                        .arg(terms[column].text)));
            }
        }
    }
};

SHADERPOT_TEST_MAIN(ArithmeticTest, QGuiApplication)
#include "arithmetic_test.moc"
