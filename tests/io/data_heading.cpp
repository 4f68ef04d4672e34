#include <doctest/doctest.h>

#include <string>

#include "data_support.hpp"

namespace ttr::io {
namespace {

TEST_CASE("a heading of any height says which column has the times") {
    // The values are evenly spaced too, so nothing else would show a swap.
    for (const std::string heading : {
             "\"volt\n(V)\",\"time\n(s)\"\n",
             "\"volt\r\n\r\n# one\",\"time\"\r\n",
             "\"a \"\"b\"\", c\nd\",t\n",
             "volt,time\nVolt,Second\n",
             "strain,time\nmicrostrain,Sekunde\n",
             "volt,time\n-,-\n",
             "volt,time\n-,Sekunde\n",
             "volt,time\n,-\n",
             "volt,time\n1,s\n",
             "volt,time\n%,s\n",
             "volt,time\n1/s,s\n",
             "volt,time\nprobe,clock\n[V],[s]\n",
             "Time,noon\nvolt,time\n",
             "# volt,time\n# V,s\n",
             "CH1,X\nVolt,Second\n",
             "% Displacement field (m)   Time (s)\n",
             "A \"stray quote\nvolt,time\n",
         }) {
        CAPTURE(heading);
        DataFile file;
        CHECK_NOTHROW(file = read(heading + "0,0\n2,0.5\n4,1\n6,1.5\n"));
        CHECK(file.real == Values{0, 2, 4, 6});
        CHECK(file.end == 1.5);
    }
}

TEST_CASE("--column takes a name from any row of the heading") {
    const std::string text = "X,CH1,\"pipe 5\"\" dia\"\nclock,left,\"far\nright\"\nSecond,Volt,-\n0,0,7\n0.5,2,9\n";
    for (const std::string name : {"CH1", "left", "volt"}) CHECK(read(text, {.column = name}).real == Values{0, 2});
    for (const std::string name : {"pipe 5\" dia", "far right"}) {
        CHECK(read(text, {.column = name}).real == Values{7, 9});
    }
    require_refusal("t,a,b\ns,V,V\n0,1,2\n1,2,3\n", "Give --column a number", {.column = "V"});
}

TEST_CASE("a quote never swallows a row") {
    require_refusal("0,1,same\n0.5,2,\"\n1,3,\"\n1.5,4,new\n", "line 2: a quote opens here");
    require_refusal("t,g,remark\n0,1,\"two\nlines\"\n0.5,x,\n1,3,\n", "line 4");
    CHECK(read("# 5 \"\n0 1\n0.5 2 # a \"\n1 3 # b \"\n").real == Values{1, 2, 3});
}

TEST_CASE("the numbers that pandas writes for names are a heading, or else are noted") {
    for (const std::string heading : {"t,0\n", "x,0\n", ",0\n", ",0\nt,\n", "0,1\n"}) {
        CAPTURE(heading);
        CHECK(read(heading + "0.0,0.0\n0.5,2.0\n1.0,3.0\n").real == Values{0, 2, 3});
    }
    CHECK(read(",0\n2024-01-01,1.5\n2024-01-02,2\n", timed).real == Values{1.5, 2});
    for (const std::string text : {"0\n0\n2.5\n3.5\n", "0\n1.0\n2.0\n", "0\n0\n2\n3\n", "name,0\na,1.5\nb,2.5\n"}) {
        CHECK_MESSAGE(notes(read(text, timed), "header=False"), text);
    }
    for (const std::string text : {"0.0\n0.0\n2.5\n", "g\n0\n2.5\n3.5\n", "0\n0.25\n1\n"}) {
        CHECK_MESSAGE(read(text, timed).notes.empty(), text);
    }
}

TEST_CASE("a first value that could be something else is kept, and told of") {
    CHECK(read(",\n,0\n,1.5\n,3\n", timed).real == Values{0, 1.5, 3});
    CHECK(notes(read(" 3\n1.5\n2.5\n3.5\n", timed), "only counts the values"));
    CHECK(notes(read("% x  y  u (m)\n0.5 0.2 293\n", timed), "its one row"));
}

TEST_CASE("a damaged first row under labels is refused with its line") {
    for (const std::string row : {"c_2,abc", "c_2,O.89", "c_2,0.8.9", "c_2,", "c_2", "c_2 0.89", "c_2;0.89", "c_2,-",
                                  "c_2,0,89", "c_20.89", "alpha,oops", "c_2,0.89x", "c_2,V"}) {
        require_refusal("name,value\n" + row + "\nc_3,0.68\nc_4,0.61\n", "line 2", sequence);
    }
    require_refusal("c_2,abc\nc_3,0.68\nc_4,0.61\n", "line 1", sequence);
}

TEST_CASE("the settings that oscilloscopes put beside the table are passed over") {
    const std::string right = "X,CH1,Start,Increment,\nSequence,Volt,0,1e-5\n0,1.5,\n1,2.5,\n2,0.5,\n";
    CHECK(read(right, {.column = "CH1", .has_time_scale = true}).real == Values{1.5, 2.5, 0.5});
    const DataFile left = read("Record Length,4,,0,7,\nSample Interval,0.5,,0.5,8,\n,,,1,2,\n,,,1.5,3,\n");
    CHECK(left.real == Values{7, 8, 2, 3});
    CHECK(left.end == 1.5);
}

}  // namespace
}  // namespace ttr::io
