#include "ttr/io/data_file.hpp"

#include <doctest/doctest.h>

#include "data_support.hpp"

namespace ttr::io {
namespace {

TEST_CASE("every layout of times and values gives the same samples") {
    for (const std::string text : {
             "0,0\n0.5,1.25\n1,-3",
             "t,g\r\n0,0\r\n0.5,1.25\r\n1,-3\r\n",
             "0\t0\n0.5\t1.25\n1\t-3\n",
             "0\t\t0\n0.5\t1.25\n1\t\t-3\n",
             "  0.0   0.00\n  0.5 \t 1.25\n  1.0  -3.00\n",
             "0, 0\n0.5, 1.25\n1, -3\n",
             "0,\t0\n0.5,\t1.25\n1,\t-3\n",
             "Zeit;Wert\n0;0\n0,5;1,25\n1;-3\n",
             "0\t0\n0,5\t1,25\n1\t-3\n",
             "0,0 0,00\n0,5 1,25\n1,0 -3,00\n",
             "\"t\",\"g, in V\"\n\"0\",\"0\"\n\"0,5\",\"1,25\"\n\"1\",\"-3\"\n",
             "sep=;\nt;g\n0;0\n0.5;1.25\n1;-3\n",
             "| t | g |\n|---|---|\n| 0 | 0 |\n| 0.5 | 1.25 |\n| 1 | -3 |\n",
             "0.0D+00 0.0D+00\n5.0D-01 0.125d1\n+1. \u22123\n",
             "Run 3, 2024-01-05\ndt,0.5\n\ntime (s),u (V)\n0,0\n0.5,1.25\n1,-3\n",
             "2024\nTitle,\n,\nt,g\n0,0\n,\n0.5,1.25\n\n1,-3\n,\n",
             "2024-01-05 results\n0,0\n0.5,1.25\n1,-3\n",
             "Experiment 1\n0 0\n0.5 1.25\n1 -3\n",
             "time,voltage\ns,V\n0,0\n0.5,1.25\n1,-3\n",
             "g,t\n-,s\n0,0\n1.25,0.5\n-3,1\n",
             "% made by hand\n# t g\n0 0 # rest\n# half way\n0.5 1.25 % peak\n1 -3\n",
             "t,g,\n0,0,\n0.5,1.25,\n1,-3\n",
             "t,g\n0,0,\n0.5,1.25,\n1,-3,\n",
             ",t,g\n0,0,0\n1,0.5,1.25\n2,1,-3\n",
             ",t,g\n10,0,0\n12,0.5,1.25\n14,1,-3\n",
             ",0,1\n0,0,0\n1,0.5,1.25\n2,1,-3\n",
             ",0\n0.0,0\n0.5,1.25\n1.0,-3\n",
             "1 0 0\n2 0.5 1.25\n3 1 -3\n",
             "\"t\" \"g\"\n\"1\" 0 0\n\"2\" 0.5 1.25\n\"3\" 1 -3\n",
             "g,t\n0,0\n1.25,0.5\n-3,1\n",
             "T,G\n0,0\n0.5,1.25\n1,-3\n",
             "t,T\n0,0\n0.5,1.25\n1,-3\n",
             "t,g,remark\n0,0,\n0.5,1.25,\"a peak, \"\"maybe\"\"\"\n1,-3,\n",
         }) {
        CAPTURE(text);
        DataFile file;
        CHECK_NOTHROW(file = read(text));
        CHECK(file.real == Values{0, 1.25, -3});
        CHECK(file.imag.empty());
        CHECK(file.end == 1.0);
    }
}

TEST_CASE("every layout of values alone gives the same samples") {
    for (const std::string text : {
             "0\n1.25\n-3\n",
             "\n\nu1\n0\n1.25\n-3\n\n\n",
             "Run 3, second try\nforce in N\n0\n1.25\n-3\n",
             "0\r\r\n1.25\r\r\n-3\r\r\n",
             "0\n# a comment\n1.25\n-3\n",
             "0,\n1.25,\n-3,\n",
             "0\n1,25\n-3\n",
             "\"0\"\n\"1,25\"\n\"-3\"\n",
             "0,00\n1,25\n-3,00\n",
             "0 1.25 -3\n",
             "0;1,25;-3;\n",
             "[0, 1.25, -3]\n",
             "```\n0\n1.25\n-3\n```\n",
             "g,state\n0,fine\n1.25,fine\n-3,odd\n",
             "n,g\n0,0\n1,1.25\n2,-3\n",
             ",0\n0,0\n1,1.25\n2,-3\n",
             "1 0\n2 1.25\n3 -3\n",
             "name,value,exact\nc_2,0,0\nc_3,1.25,5/4\nc_4,-3,(-3)\n",
         }) {
        CAPTURE(text);
        DataFile file;
        CHECK_NOTHROW(file = read(text, timed));
        CHECK(file.real == Values{0, 1.25, -3});
        CHECK_FALSE(file.end);
    }
}

TEST_CASE("a row of times above a row of values is read as two columns") {
    const DataFile file = read("0 0.5 1 1.5\n7 8 9 3\n");
    CHECK(file.real == Values{7, 8, 9, 3});
    CHECK(file.end == 1.5);
}

TEST_CASE("a faulty value is refused with its line, and never dropped as a title or a comment") {
    for (const std::string bad :
         {"NaN", "-inf", "NA",  "#N/A",  "#DIV/0!", "?",    "-",        "1.2.3",  "0.5V",  "O.5", "1e",
          "(5)", "5%",   "5 %", "1e999", "*******", "\"\"", "(nan+0j)", "1.#INF", "0x1p3", "$5",  "\uff10"}) {
        const auto refuse = [&](std::string text, const std::string& line) {
            require_refusal(text.replace(text.find('@'), 1, bad), line, timed);
        };
        refuse("@\n1.5\n2.5\n3.5\n", "line 1:");
        refuse("g\n@\n1.5\n2.5\n3.5\n", "line 2:");
        refuse("1.5\n@\n2.5\n3.5\n", "line 2:");
        refuse("g\n1.5\n2.5\n3.5\n@\n", "line 5:");
        for (const char delimiter : {',', ';', '\t', ' '}) {
            for (std::string text : {"0,@\n0.5,1\n1.0,2\n1.5,3\n", "@,0\n0.5,1\n1.0,2\n1.5,3\n"}) {
                std::ranges::replace(text, ',', delimiter);
                refuse(text, "line 1:");
            }
        }
    }
}

TEST_CASE("a missing value is refused with its line") {
    require_refusal("t,g\n0,0\n0.5,\n1,2\n", "line 3: column 2 ('g') has no value");
    require_refusal("t,g\n0,\n0.5,\n1,\n", "line 2: column 2 ('g') has no value", timed);
    require_refusal("0,abc\n0.5,def\n1,ghi\n", "line 1: 'abc'", timed);
    require_refusal("0\n0.5 1\n1 2\n", "line 1: '0' has 1 field");
    require_refusal("0 0\n0.5 1\n1\n", "line 3: '1' has 1 field");
    require_refusal("0\t0\n0.5\t\n1\t2\n", "line 2");
    require_refusal("t,g\n0,0\n1,5\n2\n3,7\n", "line 4");
    require_refusal("0,0\n0.5,1\nt,g\n1,2\n", "line 3");
    require_refusal("0,0\n0.5,1\nTotal,1\n", "line 3");
    require_refusal("", "holds no numbers");
    require_refusal("t\n0\n0.5\n", "but no values", timed);
    require_refusal("t,g\n", "line 1: there is no number");
    require_refusal("t,g\n0,1.5\n", "line 2: this is the only sample");
}

TEST_CASE("an empty line that could be a missing value is never skipped in silence") {
    const DataFile file = read("1\n2\n\n4\n", timed);
    CHECK(file.real == Values{1, 2, 4});
    CHECK(notes(file, "line 3: this empty line"));
    CHECK(notes(read("a,b\n1,5\n,\n0,2\n7,1\n", {.column = "b", .has_time_scale = true}), "line 3: this empty line"));
    CHECK(read("t,g\n0,1\n\n1,2\n").notes.empty());
    CHECK(read("\n1\n# two\n2\n\n", timed).notes.empty());
}

TEST_CASE("a comma between integers is settled by evidence, or refused") {
    const std::string rows = "0,5\n1,5\n2,25\n";
    require_refusal(rows, "line 1: '0,5' could be two columns", timed);
    require_refusal("1,5\n2,5\n3,5\n", "could be two columns");
    require_refusal("0,0\n1,5\n2\n3,7\n", "could be two columns", timed);
    CHECK(read("sep=,\n" + rows, timed).real == Values{5, 5, 25});
    CHECK(read("sep=;\n" + rows, timed).real == Values{0.5, 1.5, 2.25});
    CHECK(read("t,g\n" + rows, timed).real == Values{5, 5, 25});
    CHECK(read("Wert\n" + rows, timed).real == Values{0.5, 1.5, 2.25});
    CHECK(read(rows + "3,05\n", timed).real == Values{0.5, 1.5, 2.25, 3.05});
    CHECK(read(rows + "3,0.5\n", timed).real == Values{5, 5, 25, 0.5});
    CHECK(read(rows + "3,-1\n", timed).real == Values{5, 5, 25, -1});
    CHECK(read(rows, {.column = "2"}).real == Values{5, 5, 25});
    CHECK(read(rows).end == 2.0);
    CHECK(notes(read(rows), "two columns"));
    CHECK(notes(read("0,5\n0,25\n0,125\n", timed), "decimal comma"));
}

TEST_CASE("thousands separators are never read as decimal marks or delimiters") {
    require_refusal("t,g\n0,999\n1,\"1,234\"\n", "line 3: '1,234' could have a decimal mark or a thousands");
    require_refusal("999\n1,000\n1,234\n", "line 2: '1,000' could have", timed);
    require_refusal("0;999\n1;1.234\n", "line 2: '1.234' could have");
    require_refusal("0;999\n0,5;1.234\n", "line 2: '1.234' has another decimal mark");
    require_refusal("0\t999\n0.5\t1,234\n", "line 2: '1,234' has another decimal mark");
    require_refusal("0;999,5\n0,5;1.234,5\n1;2\n", "line 2: '1.234,5' is not a number");
    require_refusal("0,999.5\n0.5,1,234.5\n1,2\n", "line 2: '0.5,1,234.5' has 3 fields");
    require_refusal("998.5\n999.5\n1,000.5\n", "line 3", timed);
    CHECK(read("0;0,999\n1;1,234\n").real == Values{0.999, 1.234});
}

TEST_CASE("a column that counts is the time only if it says so, or if nothing else gives the time") {
    const std::string rows = "0 1.5\n1 2.5\n2 3.5\n";
    CHECK(read("t g\n" + rows, timed).end == 2.0);
    CHECK_FALSE(read("n g\n" + rows).end);
    CHECK(read(rows).end == 2.0);
    CHECK(notes(read(rows), "taken as the times"));
    CHECK_FALSE(read(rows, timed).end);
    CHECK(notes(read(rows, timed), "taken as an index"));
    require_refusal("n,g\n0,1.5\n1,2.5\n3,3.5\n", "line 4: the index '3' follows '1'", timed);
    require_refusal("0 1.5\n1 2.5\n3 3.5\n4 1\n", "line 3", timed);
}

TEST_CASE("--column picks by name or by number, and is needed among equals") {
    const std::string text = "time [ms],Force (N),u\n0,1,4\n0.5,2,5\n";
    require_refusal(text, "Pick one with --column 2");
    for (const std::string name : {"2", "Force (N)", "force"}) CHECK(read(text, {.column = name}).real == Values{1, 2});
    const DataFile file = read(text, {.column = "u,2"});
    CHECK(file.real == Values{4, 5});
    CHECK(file.imag == Values{1, 2});
    CHECK(file.end == 0.5);
    CHECK(notes(file, "in ms and are not converted"));
    require_refusal(text, "has no column '4'", {.column = "4"});
    require_refusal(text, "has no column '0'", {.column = "0"});
    require_refusal("t,left,right\n0,1,2\n1,2,3\n", "Did you mean 'right'?", {.column = "rigth"});
    require_refusal("t,I,V\n0,0,1.5\n0.5,1,2.5\n", "Pick one");
    require_refusal("t,a,b\n0,NaN,1.5\n0.5,NaN,2.5\n", "Pick one");
    CHECK(notes(read("t,a,b\n0,1 V,1.5\n0.5,2 V,2.5\n"), "column 2 ('a') is left out"));
    require_refusal("t,u,u\n0,1,2\n1,2,3\n", "Give --column a number", {.column = "u"});
    CHECK_FALSE(read("5 1\n3 2\n9 4\n", {.column = "2", .has_time_scale = true}).end);
    CHECK(read("t,a,b\n0,NaN,1\n1,,2\n", {.column = "b"}).real == Values{1, 2});
}

TEST_CASE("nameless uneven times are not overlooked among several columns") {
    const std::string text = "0 0 7\n1 0.1 5\n2 0.25 6\n3 0.3 2\n4 0.5 1\n";
    require_refusal(text, "not evenly spaced", {.column = "3"});
    CHECK(notes(read(text, {.column = "3", .has_time_scale = true}), "they are uneven"));
}

TEST_CASE("complex values are read in each program's spelling") {
    for (const std::string text :
         {"1\n1.5-2i\n3i\n", " (1+0j)\n (1.5-2j)\n (0+3j)\n", "1+0j\n1.5+-2j\n3j\n", "(+1++0j)\n(1.5+  -2j)\n3j\n",
          "(1,0)\n(1.5, -2)\n(0,3)\n", "1 + 0i   1.5 - 2i   0 + 3i\n", "1.0 + 0.0im\n1.5 - 2.0im\n0.0 + 3.0im\n",
          "1+0i,15e-1-2e+0i,0+3i\n", "Re(g),Im(g)\n1,0\n1.5,-2\n0,3\n", "t,imag,real\n0,0,1\n1,-2,1.5\n2,3,0\n"}) {
        CAPTURE(text);
        const DataFile file = read(text, timed);
        CHECK(file.real == Values{1, 1.5, 0});
        CHECK(file.imag == Values{0, -2, 3});
    }
}

TEST_CASE("a sequence may be one number, and its index may start anywhere") {
    CHECK(read("0.75", sequence).real == Values{0.75});
    CHECK(read("j,c\n2,0.75\n", sequence).real == Values{0.75});
    CHECK(read("c2,c3\n0.75,0.5\n", sequence).real == Values{0.75, 0.5});
    const DataFile file = read("2 0.75\n3 0.5\n4 0.25\n", sequence);
    CHECK(file.real == Values{0.75, 0.5, 0.25});
    CHECK(file.first_index == 2);
}

TEST_CASE("the printed digits and the exact text are kept") {
    const DataFile fixed = read("0.001230\n-12.500000\n0.000000\n", sequence);
    CHECK(fixed.significant_digits == 8);
    CHECK(fixed.decimal_places == 6);
    const DataFile file = read("+.5;1.50D-03;\u22120.1234-100;1e-999;2 - 3i\n", sequence);
    CHECK(file.real == Values{0.5, 1.5e-3, -0.1234e-100, 0, 2});
    CHECK(file.real_text == Texts{"0.5", "1.50e-3", "-0.1234e-100", "1e-999", "2"});
    CHECK(file.imag_text == Texts{"0", "0", "0", "0", "-3"});
    CHECK(file.significant_digits == 4);
    CHECK_FALSE(file.decimal_places);
}

TEST_CASE("Octave's text format is read only if it holds one whole matrix") {
    const std::string heading = "# name: w\n# type: float matrix\n# rows: 2\n# columns: 1\n";
    CHECK(read(heading + " 1\n 2\n\n\n", sequence).is_float32);
    require_refusal(heading + " 1\n", "promises 2", sequence);
    require_refusal(heading + " 1\n 2\n" + heading + " 3\n 4\n", "line 7: a second variable", sequence);
    require_refusal("# name: t\n# type: double_range\n# base, limit, increment\n0 1 0.25\n", "line 2", sequence);
}

}  // namespace
}  // namespace ttr::io
