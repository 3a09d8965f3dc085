#include "support/maps.h"

#include "registers/presentation.h"

namespace coilbox::test {
namespace {

TEST(Import, ReadsTypesAsPeopleSpellThem) {
    const std::map<std::string, std::string> types{{"U16", "uint16"},
                                                   {"s32", "int32"},
                                                   {"I16", "int16"},
                                                   {"u8", "uint8"},
                                                   {"INT", "int16"},
                                                   {"UINT", "uint16"},
                                                   {"INT32U", "uint32"},
                                                   {"uint64_t", "uint64"},
                                                   {"Unsigned 32", "uint32"},
                                                   {"16 bit signed", "int16"},
                                                   {"4 bytes float", "float32"},
                                                   {"WORD", "uint16"},
                                                   {"DWORD", "uint32"},
                                                   {"DINT", "int32"},
                                                   {"ULONG", "uint32"},
                                                   {"FLOAT", "float32"},
                                                   {"REAL", "float32"},
                                                   {"F32", "float32"},
                                                   {"IEEE 754", "float32"},
                                                   {"Double", "float64"},
                                                   {"floatsw", "float32 CDAB"},
                                                   {"uint32be", "uint32 ABCD"},
                                                   {">f", "float32 ABCD"},
                                                   {"<l", "int32 DCBA"},
                                                   {"enum16", "uint16"},
                                                   {"bitfield32", "uint32"},
                                                   {"BCD", "bcd16"},
                                                   {"BIT", "bool16"},
                                                   {"bool (bit 4)", "uint16:4"},
                                                   {"Bit 4-7", "uint16:4-7"},
                                                   {"string[8]", "text:8"},
                                                   {"ASCII", "text:2"}};
    for (const auto& [spelling, type] : types)
        EXPECT_THAT(meaning("Register,Data type,FC\n7," + spelling + ",3"), ElementsAre("holding 7 " + type))
            << spelling;
}

TEST(Import, ReadsTablesAsPeopleSpellThem) {
    const std::map<std::string, std::string> tables{{"Holding Register", "holding"},
                                                    {"HR", "holding"},
                                                    {"4x", "holding"},
                                                    {"FC=03,06,16", "holding"},
                                                    {"0x10", "holding"},
                                                    {"3", "holding"},
                                                    {"MODBUS_INPUT_REGISTER", "input"},
                                                    {"3x", "input"},
                                                    {"4", "input"},
                                                    {"0x04", "input"},
                                                    {"Coils", "coil"},
                                                    {"01/05", "coil"},
                                                    {"Discrete Input", "discrete"},
                                                    {"FC2", "discrete"}};
    for (const auto& [spelling, table] : tables)
        EXPECT_THAT(meaning("Register;Function\n7;" + spelling), ElementsAre(testing::StartsWith(table + " 7 ")))
            << spelling;
}

TEST(Import, ReadsAddressesInEachForm) {
    EXPECT_THAT(meaning("Register,Name\n0x10,a\n0011H,b\n20 - 21,c\n30~33,d\n9.b8,e\n9.3,f"),
                ElementsAre("holding 16 uint16", "holding 17 uint16", "holding 20 uint32", "holding 30 uint64",
                            "holding 9 uint16:8", "holding 9 uint16:3"));
    EXPECT_THAT(meaning("Address (hex),Name\n0010,a"), ElementsAre("holding 16 uint16"));
    EXPECT_THAT(meaning("Register,Name\n0010,a\n001A,b"), ElementsAre("holding 16 uint16", "holding 26 uint16"));
    EXPECT_THAT(meaning("Register,Name\n3049.0,a\n3050.0,b"),
                ElementsAre("holding 3049 uint16", "holding 3050 uint16"));
    EXPECT_THAT(meaning("Start address,End address,Format\n10,13,ASCII\n14,15,INT"),
                ElementsAre("holding 10 text:8", "holding 14 int32"));
    EXPECT_THAT(meaning("Register,Bit,Name\n5,0,a\n,1,b\n6,,c"),
                ElementsAre("holding 5 uint16:0", "holding 5 uint16:1", "holding 6 uint16"));
}

TEST(Import, TellsReferencesFromMessageAddressesOrAsks) {
    EXPECT_THAT(meaning("Register\n30001\n30003\n40010"),
                ElementsAre("input 0 uint16", "input 2 uint16", "holding 9 uint16"));
    EXPECT_THAT(meaning("Register\n17\n100002\n465536"),
                ElementsAre("coil 16 int1", "discrete 1 int1", "holding 65535 uint16"));
    EXPECT_THAT(meaning("Register,Register type\n30010,Input\n40010,Holding"),
                ElementsAre("input 9 uint16", "holding 9 uint16"));
    EXPECT_THAT(meaning("Register,Register type\n1100,Input\n32600,Holding"),
                ElementsAre("input 1100 uint16", "holding 32600 uint16"));
    EXPECT_THAT(meaning("Register\n40000\n40002"), ElementsAre("holding 40000 uint16", "holding 40002 uint16"));
    EXPECT_THAT(meaning("Register\n40004"), ElementsAre("holding 3 uint16", "ambiguous-addresses"));
    EXPECT_THAT(meaning("Register\n40004", {.addresses = AddressConvention::Wire}),
                ElementsAre("holding 40004 uint16"));
    EXPECT_THAT(meaning("Register\n501", {.table = Table::Input, .addresses = AddressConvention::OneBased}),
                ElementsAre("input 500 uint16"));
    EXPECT_THAT(meaning("Register\n300017", {.addresses = AddressConvention::Model}), ElementsAre("input 16 uint16"));

    const Import plain = read("Register\n501");
    EXPECT_EQ(remarks(plain, "addresses-assumed").size(), 1U);
    EXPECT_EQ(remarks(plain, "table-assumed").size(), 1U);
}

TEST(Import, TellsWhichWayAScaleGoesOrAsks) {
    EXPECT_THAT(meaning("Register;Factor\n1;0,01\n2;0,00001\n3;-"),
                ElementsAre("holding 1 uint16 /100", "holding 2 uint16 /100000", "holding 3 uint16"));
    EXPECT_THAT(meaning("Register,Division factor\n1,10"), ElementsAre("holding 1 uint16 /10"));
    EXPECT_THAT(meaning("Register,Multiplier\n1,10"), ElementsAre("holding 1 uint16 /0.1"));
    EXPECT_THAT(meaning("Register,Scale factor\n1,-2\n2,1"),
                ElementsAre("holding 1 uint16 /100", "holding 2 uint16 /0.1"));
    EXPECT_THAT(meaning("Register,Decimals\n1,2"), ElementsAre("holding 1 uint16 /100"));
    EXPECT_THAT(meaning("Register;Unit\n1;0.1V\n2;0,001A\n3;10 Wh\n4;1/min\n5;0-100%"),
                ElementsAre("holding 1 uint16 /10 V", "holding 2 uint16 /1000 A", "holding 3 uint16 /0.1 Wh",
                            "holding 4 uint16 1/min", "holding 5 uint16 0-100%"));
    const std::string unclear = "Register,Factor\n1,1/10\n2,*10";
    EXPECT_EQ(meaning(unclear).back(), "ambiguous-scale");
    EXPECT_EQ(meaning("Register,Factor\n1,10").back(), "ambiguous-scale");
    EXPECT_EQ(meaning("Address,Scale\n1,0.1").back(), "ambiguous-scale");
    EXPECT_THAT(meaning(unclear, {.scale = ScaleDirection::Multiply}),
                ElementsAre("holding 1 uint16 /10", "holding 2 uint16 /0.1"));
    EXPECT_THAT(meaning(unclear, {.scale = ScaleDirection::Divide}),
                ElementsAre("holding 1 uint16 /10", "holding 2 uint16 /10"));

    const Import shifted = read("Register,Multiplier,Offset\n1,0.1,-40");
    EXPECT_EQ(shownText(shifted.registers.at(0), std::uint64_t{650}), "25");
    EXPECT_EQ(keyOf(shifted.ambiguities.back().problem), "import-assumed");
}

TEST(Import, IsNotMisledByHeaders) {
    EXPECT_THAT(meaning("Address,Modbus Address,Name\n%MW100,7,a\n%MW101,8,b"),
                ElementsAre("holding 7 uint16", "holding 8 uint16"));
    EXPECT_THAT(meaning("Modbus Register,Point Address\n>H,7\nBOOL,8"),
                ElementsAre("holding 7 uint16 ABCD", "holding 8 bool16"));
    EXPECT_THAT(meaning("No.,Adresse,Step size\n1,70,2\n2,90,2"),
                ElementsAre("holding 70 uint16", "holding 90 uint16"));
    for (const char* both :
         {"register,address\n1,0\n5,4", "Modbus address,Offset\n1,0\n5,4", "Offset,Register\n0,40001\n4,40005"})
        EXPECT_THAT(meaning(both), ElementsAre("holding 0 uint16", "holding 4 uint16")) << both;
    EXPECT_THAT(namesOf("Register,Name,Description\n1,,\"Flow\nrate\"\n2,,Level"), ElementsAre("Flow rate", "Level"));

    const Import access = read("address,type,format\n1,R/W,s16\n2,R,s16");
    EXPECT_EQ(access.registers, registersOf({"holding 1 int16", "holding 2 int16 writable=off read-only=on"}));
}

TEST(Import, FindsColumnsWithoutAHeaderOrAsks) {
    const std::string map =
        "meter,/Volts,d,V "
        "DC,259,uint16,100,R\nmeter,/Serial,s,,260,string[4],,R\nmeter,RESERVED,d,,264,reserved[1],1,R\nmeter,/"
        "Mode,u,0=Off;1=On,265,uint16,1,W\n";
    EXPECT_THAT(meaning(map), ElementsAre("holding 259 uint16 /100 V DC", "holding 260 text:8", "holding 265 uint16",
                                          "ambiguous-scale"));
    EXPECT_THAT(namesOf(map), ElementsAre("/Volts", "/Serial", "/Mode"));
    EXPECT_EQ(read(map).registers.back().valueNames, "0=Off; 1=On");
    EXPECT_EQ(keyOf(read(map).skipped.at(0).why), "not-a-register");

    const std::string twoNumbers = "Level,17,200\nFlow,25,310\n";
    EXPECT_EQ(meaning(twoNumbers).back(), "ambiguous-columns");
    const MapSheet table = must(parseRegisterMap(twoNumbers));
    EXPECT_THAT(meaning(twoNumbers, {must(parseColumnChoices("address=3", table))}),
                ElementsAre("holding 200 uint16", "holding 310 uint16"));
    EXPECT_EQ(keyOf(parseColumnChoices("address=4", table)), "bad-value");
}

TEST(Import, TakesTablesFromTitlesAndLeavesOutTheAppendix) {
    const Import import =
        read("Inverter register map;;;\nInput registers;;;\nAddress;Item;Data "
             "type;\n1;Power;U16;\nsoon;Later;U16;\n2;Odd;Q7;\n;;;\nHolding registers;;;\nAddress;Item;Data type;\n"
             "1;Limit;U16;\n\nCode;Meaning\n2;Overheated\n3;Blocked\n");
    EXPECT_EQ(import.registers,
              registersOf({"input 1 name=Power group=Input registers", "input 2 name=Odd group=Input registers",
                           "holding 1 name=Limit group=Holding registers"}));
    Texts skipped;
    for (const SkippedRow& row : import.skipped)
        skipped.push_back(row.why.place.text() + " " + keyOf(row.why));
    EXPECT_THAT(skipped, ElementsAre("line 5 bad-value", "line 12 not-a-register", "line 13 not-a-register",
                                     "line 14 not-a-register"));
}

TEST(Import, OverlappingRowsComeInWithAWarning) {
    const Import import = read("Register,Format\n1,u32\n2,u16\n5,bit 0\n5,bit 1");
    EXPECT_EQ(import.registers.size(), 4U);
    ASSERT_EQ(import.overlaps.size(), 1U);
    EXPECT_EQ(import.overlaps[0].text(), "line 3: holding 1 and holding 2 overlap");
}

TEST(Import, OnlyModsaksOwnWriteColumnTurnsWriteOnPollOn) {
    for (const char* vendor : {"Register,Write\n1,true", "Address,RW\n1,R/W", "Address,Write\n1,yes",
                               "Address,Writable\n1,TRUE", "Address,Type,Write\n1,U16,true"}) {
        EXPECT_TRUE(read(vendor).registers.at(0).writable) << vendor;
        EXPECT_FALSE(read(vendor).registers.at(0).writeOnPoll) << vendor;
    }
    EXPECT_TRUE(read("Address,Write\n1,true").registers.at(0).writeOnPoll);
}

TEST(Import, AnOffsetColumnThatRepeatsTheAddressesIsNotAddedToValues) {
    const auto offsets = [](const std::string& text) {
        std::vector<double> found;
        std::ranges::transform(read(text).registers, std::back_inserter(found), &Register::offset);
        return found;
    };
    EXPECT_THAT(offsets("Address,Offset,Name,Type\n40001,0,A,uint16\n40002,1,B,uint16\n40003,2,C,uint16"),
                ElementsAre(0, 0, 0));
    EXPECT_THAT(offsets("Address,Offset,Name,Type\n40001,0,A,uint16\n40002,-40,B,uint16\n40003,-40,C,uint16"),
                ElementsAre(0, -40, -40));
}

TEST(Import, ABitColumnNeverChangesWhatAWholeValueIs) {
    const std::string map =
        "Register,Name,Data "
        "type,Bit\n1,A,S16,0-15\n2,B,FLOAT,0-31\n4,C,S16,16\n5,D,FLOAT,3\n7,E,U16,3\n8,F,Binary,0-15";
    EXPECT_THAT(meaning(map),
                ElementsAre("holding 1 int16", "holding 2 float32", "holding 7 uint16:3", "holding 8 uint16"));
    EXPECT_EQ(read(map).skipped.size(), 2U);
}

TEST(Import, AByteOrderInWordsIsTakenOnlyWhereItIsClear) {
    const Texts asked{"holding 1 float32", "ambiguous-order"};
    const std::map<std::string, Texts> cases{{"byte swap + word swap", {"holding 1 float32 DCBA"}},
                                             {"Big-endian byte swap", {"holding 1 float32 BADC"}},
                                             {"Big endian byte and word order", {"holding 1 float32 ABCD"}},
                                             {"Little-endian byte swap", asked},
                                             {"no byte swap", asked},
                                             {"not word swapped", asked}};
    for (const auto& [order, expected] : cases)
        EXPECT_EQ(meaning("Register,Name,Data type,Byte order\n1,A,FLOAT," + order), expected) << order;
}

TEST(Import, TitlesDecimalsAndThousandsAreNotPassedOver) {
    EXPECT_THAT(meaning("Address,Name,Type\nInput registers\n0,A,uint16\n1,B,uint16"),
                ElementsAre("input 0 uint16", "input 1 uint16"));
    EXPECT_THAT(meaning("Register,Name,Divisor,Decimals\n1,A,,2\n2,B,1,1\n3,C,,-1"),
                ElementsAre("holding 1 uint16 /100", "holding 2 uint16", "holding 3 uint16"));
    EXPECT_THAT(remarks(read("Register,Name,Divisor,Decimals\n2,B,1,1"), "import-assumed"),
                testing::Contains(HasSubstr("decimal places")));
    EXPECT_THAT(meaning("Register;Unit;Divisor\n1;A;1.000\n2;V;10"),
                ElementsAre("holding 1 uint16", "holding 2 uint16 /10 V"));
    for (const char* map : {"Register\tUnit\tDivisor\n1\tA\t1.000\n2\tV\t10",
                            "Register;Unit;Divisor\n1;A;1,000\n2;V;10", "Register,Unit,Divisor\n1,A,1.000\n2,V,10"})
        EXPECT_THAT(meaning(map), ElementsAre("holding 1 uint16", "holding 2 uint16 /10 V")) << map;
    for (const std::string scale : {"1/1.000", "x1.000", "1 000", "1.000 W"})
        EXPECT_THAT(meaning("Register,Unit,Divisor\n1,A," + scale + "\n2,V,1/10\n3,V,n.a.\n4,V,10"),
                    testing::Contains("holding 1 uint16"))
            << scale;
    EXPECT_THAT(meaning("Register,Unit,Divisor\n1,A,1 000\n2,V,2.5\n3,V,10"), testing::Contains("holding 1 uint16"));
    EXPECT_THAT(meaning("Register;Unit;Divisor\n1;A;1,000\n2;V;10,000"),
                ElementsAre("holding 1 uint16 A", "holding 2 uint16 /10 V"));
    EXPECT_THAT(meaning("Register;Name;Multiplier\n1;A;1.000\n2;B;0.100"),
                ElementsAre("holding 1 uint16", "holding 2 uint16 /10"));
    EXPECT_THAT(meaning("Register;Name;Data type\n40.001;A;U16\n40.010;B;U16"),
                ElementsAre("holding 0 uint16", "holding 9 uint16"));
}

} // namespace

} // namespace coilbox::test
