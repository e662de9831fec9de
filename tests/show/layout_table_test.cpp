// Spreadsheets in, and rigs out.

#include "show/layout_export.h"
#include "tests/show/layouts.h"

namespace rotunda {
namespace {

TEST(LayoutTable, ReadsTheSameHoweverItWasSaved) {
  const Layout clean = layout_of("channel,name,x,y,z,gain\n1,Façade,-1.5,2,0,-3\n4,B,1.25,2,3,0\n");
  ASSERT_TRUE(stands_at(clean, 1, {-1.5, 2, 0}));
  ASSERT_EQ(clean.speakers["1"]["name"].text(), "Façade");
  for (const char* saved : {
           "\xEF\xBB\xBFsep=;\r\nCHANNEL;Name;X;Y;Z;Gain\r\n1;Façade;-1,5;2;0;-3\r\n4;B;1,250;2;3;"
           "0",
           "channel\tname\tx\ty\tz\tgain\r1\tFa\xE7"
           "ade\t-1.5\t2\t0\t-3\r4\tB\t1.25\t2\t3\t\r",
           "[Hall], \"main\" rig\n,,\n,Ch.,Label,x,y,z,Trim,Cable\n\n,4,B,1.25,2,3,0,red\n,,,\n"
           "# spare\n,1,Façade,\"-1,5\",2,0,-3\n,7\n,Total: 2",
           "channel,name,x (mm),y_cm,z in m,gain [dB]\n1,Façade,-1500,200,0,-3\n4,B,\"1 250\",2 "
           "m,3,0",
           "#;name;x;y;z;gain\n-;-;cm;(m);-;dB\n1;Façade;−150;2;0;−3 dB\n4.0; B ;125;+2;3m;0;;a "
           "note",
       }) {
    EXPECT_EQ(to_json(layout_of(saved).speakers), to_json(clean.speakers)) << saved;
  }
}

TEST(LayoutTable, ScalesDirectionsButNotMeasurements) {
  EXPECT_TRUE(stands_at(layout_of("channel,az,el\n1,90°,0°"), 1, {-2, 0, 0}));
  EXPECT_TRUE(stands_at(layout_of("channel,az,el,r\n1,270,0,1"), 1, {2, 0, 0}));
  EXPECT_TRUE(stands_at(layout_of("channel,az,el,r\n1,270,0,1 m"), 1, {1, 0, 0}));
  EXPECT_TRUE(
      stands_at(layout_of("channel,az (rad),el,r (ft)\n1,3.14159,0,10"), 1, {0, -3.048, 0}));
}

TEST(LayoutTable, NamesWhatIsAmbiguous) {
  for (const auto& [file, cause] : std::initializer_list<std::pair<const char*, const char*>>{
           {"channel,x,y,z\n\n1,1,5,2,0", "line 3: the row has 5 cells and the header 4; if its"},
           {"channel;x (mm);y;z\n1;1.200;2;0", R"("1.200" is ambiguous: it may be 1.2 or 1200)"},
           {"channel,x,y,X\n1,1,2,3", "both give the x"},
           {"channel,x,y,az,r\n1,1,0,90,1", "2.00 m apart"},
           {"channel,x,y\n1,1,2\n1,2,1", "line 3: output 1 is given twice; the first is at line 2"},
           {"channel,x,y\n0,1,2", "from 1 to 256, not 0"},
           {"channel,x,y\n,1,2", "channel is missing"},
           {"channel,x,y\n1,3 dB,2", "cannot be converted to m"},
           {"channel,x,y\n1,1 2,2", R"(not "1 2")"},
           {"channel,az (clockwise)\n1,30", "cannot be converted to °"},
           {"channel,az,delay samples\n1,30,48", "cannot be converted to ms"},
           {"name,x,y\nL,1,2", R"(no "channel" column)"},
           {"channel,name,x,y\n1,\"L,1,2", "never closed"}}) {
    EXPECT_TRUE(has_words(layout_fault(file), cause));
  }
}

TEST(LayoutExport, BothFormatsReadBackTheSame) {
  for (const char* rig : {R"({"speaker": {
         "1": {"name": "=1+1", "aed": [30, 10, 4], "gain": -1.5, "delay": 2.25, "invert": true},
         "2": {"name": " \"É\";\n,", "aed": [-110, 0, 2], "mute": true, "enabled": false,
               "eq": {"highpass": 80, "gain2": -3}, "connect": "amp:in_2"},
         "5": {"name": "'-x", "kind": "sub", "aed": [0, 0, 0], "gain": -96},
         "9": {"name": "'tis", "kind": "aux", "aed": [0, 90, 1], "feed": "follow", "follows": [1]}}})",
                          R"({"speaker": {"3": {"aed": [45, 0, 1]}}})"}) {
    const Value speakers = layout_of(rig).speakers;
    for (const char* format : {"csv", "iem"}) {
      EXPECT_EQ(to_json(layout_of(export_layout(speakers, format).text).speakers),
                to_json(speakers));
    }
  }
}

TEST(LayoutExport, NamesStayTextInASpreadsheet) {
  for (const std::string name : {"=A1", "+30", "-L", "@x", "007", "1-2", "TRUE", "Mar 1", " =1"}) {
    const Value speakers =
        layout_of(R"({"speaker": {"1": {"xyz": [-1, 2, 0], "name": ")" + name + "\"}}}").speakers;
    const std::string text = export_layout(speakers, "csv").text;
    EXPECT_TRUE(has_words(text, name[0] == ' ' ? ",\"' =1\"," : ",'" + name + ",main,-1,2,0,"));
    EXPECT_EQ(layout_of(text).speakers["1"]["name"].text(), name);
  }
}

TEST(LayoutExport, IemsPlugInsSeeOnlyTheMains) {
  const Value file = parse_json(export_layout(read_layout("5.1", {}, 2).speakers, "iem").text);
  const Value::Items& mains = file["LoudspeakerLayout"]["Loudspeakers"].items();
  ASSERT_EQ(mains.size(), 5);
  EXPECT_TRUE(to_json(mains[3]).starts_with(
      R"({"Azimuth":110,"Elevation":0,"Radius":2,"IsImaginary":false,"Channel":5,"Gain":1,)"));
}

}  // namespace
}  // namespace rotunda
