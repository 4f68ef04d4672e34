#include <doctest/doctest.h>

#include <string>

#include "data_support.hpp"

namespace ttr::io {
namespace {

TEST_CASE("a unit that all rows share is read and told") {
    for (const std::string text : {
             "Time,Data\n0 s,0\n0.5 s,2\n1 s,3\n",
             "Time,Data\n0 sec,0 V\n0.5 sec,2 V\n1 sec,3 V\n",
             "0 days,0\n0.5 days,2\n1 day,3\n",
             "0ms;0mV\n0,5ms;2mV\n1ms;3mV\n",
             "0 s 0 V\n0.5 s 2 V\n1 s 3 V\n",
             "Data Time\n0 V 0 s\n2 V 0.5 s\n3 V 1 s\n",
             "0 m/s2,0 s\n2 m/s2,0.5 s\n3 m/s2,1 s\n",
             "0,0 s 0,0 V\n0,5 s 2,0 V\n1,0 s 3,0 V\n",
             "0,0,mV\n0.5,2,mV\n1,3,mV\n",
             "0,0,mV\n0.5,2,\n1,3,\n",
         }) {
        CAPTURE(text);
        DataFile file;
        CHECK_NOTHROW(file = read(text));
        CHECK(file.real == Values{0, 2, 3});
        CHECK(file.end == 1.0);
        CHECK((notes(file, "not converted") || notes(file, "'mV'")));
    }
    CHECK(read("1,5 V\n0,25 V\n0,75 V\n", timed).real == Values{1.5, 0.25, 0.75});
}

TEST_CASE("units that differ are refused, wherever they stand") {
    for (const std::string text : {
             "0,0,mV\n0.5,900,mV\n1,1.2,V\n1.5,1.7,V\n",
             "0 900 mV\n0.5 1.2 V\n",
             "0,900 mV\n0.5,1.2 V\n",
             "t,g\n500 ms,1\n1 s,2\n",
             "0,s,1\n30,s,2\n1,min,3\n",
             "0,900,mSv\n0.5,1.2,Sv\n",
             "0,900,\n0.5,1.2,k\n",
             "0,14,psi\n0.5,1.2,bar\n",
             "t,g,range\n0,900,mV\n0.5,1.2,V\n",
             "t,g,state,unit\n0,9,ok,furlong\n0.5,1.2,ok,mile\n",
             "unit,g\nmV,900\nV,1.2\n",
             "900 mV,1.2 V,1.7 V\n",
         }) {
        require_refusal(text, "the units differ", timed);
    }
    require_refusal("0,0,mV\n0.5,900,mV\n1,1.2,V\n", "line 3: the units differ: 'V' follows 'mV'", {.column = "2"});
    CHECK(read("t,a,,b,\n0,900,mV,1,A\n0.5,1.2,V,2,A\n", {.column = "b"}).real == Values{1, 2});
}

TEST_CASE("a part of a number that stands apart is never dropped") {
    for (const std::string text : {"0 0.0 E+0\n0.5 2.0 E-2\n1 3.0 E-1\n", "0,1,e-3\n0.5,2,e-3\n",
                                   "0 2.0 D+01\n0.5 3.0 D+01\n", "0 2 x10^3\n0.5 3 x10^3\n", "0,+,2\n0.5,-,3\n",
                                   "0 2 i\n0.5 3 i\n", "0 E0 1\n5 E-1 2\n", "0 1.0E 02\n0.5 2.0E 01\n"}) {
        require_refusal(text, "could be a part of the number");
    }
    for (const std::string text : {"0,2 E-2\n0.5,3 E-2\n", "0,2k\n0.5,3k\n", "0,2%\n0.5,3%\n"}) {
        require_refusal(text, "is not a number", timed);
    }
}

TEST_CASE("whatever else stands in a row is told of") {
    CHECK(notes(read("0,1,ok\n0.5,2,overload\n"), "column 3 is left out"));
    CHECK(notes(read("t,value,sex\n0,1,m\n0.5,2,f\n"), "column 3 ('sex') is left out"));
    CHECK(notes(read("0 1 T\n0.5 2 F\n"), "column 3 is left out"));
    CHECK(notes(read("t,a,b,state\n0,1,5,ok\n0.5,2,6,bad\n", {.column = "a"}), "column 4 ('state') is left out"));
    require_refusal("name,g\na,1\nb,2\nTotal,3\n", "line 4: the row 'Total'", timed);
    CHECK(notes(read("0 900 # mV\n0.5 1.2 # V\n"), "line 1: '# mV' is left out"));
}

}  // namespace
}  // namespace ttr::io
