// The ways in which published maps differ from a tidy table.
#include "files/import/trial.h"
#include "files/test_script.h"
#include "registers/presentation.h"
#include "support/maps.h"
#include "support/process.h"

namespace coilbox::test {
namespace {

using testing::IsEmpty;

TEST(VendorMap, HeadersAndCellsAreKnownInNineLanguages) {
    for (const char* map :
         {"Address;Name;Data type;Unit;Multiplier;Access\n12;P;signed 16 bit;V;0.1;read only",
          "Adresse;Bezeichnung;Datentyp;Einheit;Faktor;Zugriff\n12;P;16 Bit mit Vorzeichen;V;0,1;nur lesen",
          "Adresse;Libellé;Type de données;Unité;Facteur;Accès\n12;P;entier signé;V;0,1;lecture seule",
          "Dirección;Nombre;Tipo de dato;Unidad;Escala;Acceso\n12;P;entero con signo;V;0,1;lectura",
          "Indirizzo;Nome;Tipo dato;Unità;Fattore;Accesso\n12;P;intero con segno;V;0,1;sola lettura",
          "Endereço;Nome;Tipo de dado;Unidade;Fator;Acesso\n12;P;inteiro com sinal;V;0,1;leitura",
          "Адрес;Наименование;Тип данных;Ед. изм.;Множитель;Доступ\n12;P;целое со знаком;V;0,1;чтение",
          "寄存器地址;名称;数据类型;单位;系数;读写\n12;P;有符号整数;V;0.1;只读",
          "アドレス;名称;データ型;単位;倍率;アクセス\n12;P;符号付き整数;V;0.1;読み取り専用"})
        EXPECT_EQ(read(map).registers,
                  registersOf({"holding 12 int16 name=P unit=V scale=10 writable=off read-only=on"}))
            << map;
}

TEST(VendorMap, EveryUnusedColumnIsNamedAndOneOfNumbersIsAWarning) {
    const Import import = read("Address,Name,Kerroin,Väri,Default\n1,A,10,red,4\n2,B,100,blue,7\n");
    EXPECT_THAT(remarks(import, "columns-unused"),
                ElementsAre("Not used: column 3 (Kerroin), column 4 (Väri), column 5 (Default)"));
    EXPECT_THAT(remarks(import, "numbers-unused"),
                ElementsAre(HasSubstr("(Kerroin) are not used, and could be a scale")));
}

TEST(VendorMap, AnUnknownCellCostsOnlyItself) {
    const std::string map =
        "Register,Name,Data type,Divisor,Unit\n1,A,U16,10,V\n2,B,Liste,10,V\n3,C,U16,see note,V\n4,D,U16,10,V";
    const Import import = read(map);
    // A number that is not scaled must not pass for volts.
    EXPECT_THAT(meaningOf(import), ElementsAre("holding 1 uint16 /10 V", "holding 2 uint16 /10 V", "holding 3 uint16",
                                               "holding 4 uint16 /10 V"));
    EXPECT_THAT(remarks(import, "cell-ignored"),
                ElementsAre(HasSubstr("line 3: \"Liste\""), HasSubstr("line 4: \"see note\"")));
    EXPECT_EQ(keyOf(wholeMap(map)), "bad-value");
}

TEST(VendorMap, BitNamesMayBeSpelledEitherWayUnderOurOwnHeader) {
    for (const std::string names : {"Bit 3: Hot; Bit 4: Cold", "3=Hot; 4=Cold"})
        EXPECT_EQ(read("Register,Name,Data type,Bit names\n1,A,U16," + names).registers.at(0).bitNames,
                  "3=Hot; 4=Cold");
}

TEST(VendorMap, UnknownOrdersAndTablesAreOneQuestionEach) {
    const std::string orders = "Register,Data type,Byte order\n0,FLOAT,mixed\n2,FLOAT,mixed\n4,FLOAT,DCBA";
    EXPECT_THAT(remarks(read(orders), "ambiguous-order"), ElementsAre(HasSubstr("(rows: 2)")));
    EXPECT_THAT(meaning(orders, {.order = ByteOrder::Cdab}),
                ElementsAre("holding 0 float32 CDAB", "holding 2 float32 CDAB", "holding 4 float32 DCBA"));

    const std::string tables = "Register,Register type,Name\n10,Coil,A\n20,Holding,B\n30,Messwert,C";
    EXPECT_EQ(meaning(tables).back(), "ambiguous-table");
    EXPECT_THAT(meaning(tables, {.table = Table::Input}),
                ElementsAre("coil 10 int1", "holding 20 uint16", "input 30 uint16"));
}

TEST(VendorMap, AddressesAreFoundByTheirContent) {
    // The first column numbers the rows, and leaves no room for the floats.
    EXPECT_THAT(meaning("Nro;Osoite;Tyyppi\n1;100;FLOAT\n2;102;FLOAT\n3;104;FLOAT"),
                ElementsAre("holding 100 float32", "holding 102 float32", "holding 104 float32"));
    EXPECT_THAT(meaning("Register,Address,Name\n30011,10,A\n30013,12,B"),
                ElementsAre("input 10 uint16", "input 12 uint16"));
    EXPECT_THAT(meaning("# Address,Name,Data type\n0,Flow,float32\n2,Level,int16"),
                ElementsAre("holding 0 float32", "holding 2 int16"));
    EXPECT_THAT(meaning("Register;Data type;Multiplier\n１２;U16;０．１\n1.200;U16;1"),
                ElementsAre("holding 12 uint16 /10", "holding 1200 uint16"));
    EXPECT_THAT(meaning("Register;Name\n41 201;A\n41 202;B"),
                ElementsAre("holding 1200 uint16", "holding 1201 uint16", "ambiguous-addresses"));
}

TEST(VendorMap, AValueMayTakeSeveralRowsOrWordsThatLieApart) {
    const std::string halves =
        "Register,Name,Data type\n8,Yield low word,U16\n9,Yield high word,U16\n10,Alarm high,U16\n11,Alarm low,U16";
    EXPECT_THAT(meaning(halves), ElementsAre("holding 8 uint32 CDAB", "holding 10 uint16", "holding 11 uint16"));
    EXPECT_EQ(namesOf(halves).front(), "Yield");
    EXPECT_EQ(read(halves).rowsRead(), 4U);

    const Import apart = read("Register;Name;Data type\n50,53;A;U32\n0x0007+0x0006;B;U32");
    ASSERT_EQ(apart.registers.size(), 2U);
    EXPECT_THAT(apart.registers[0].format.words.list(), ElementsAre(50, 53));
    EXPECT_THAT(apart.registers[1].format.words.list(), ElementsAre(7, 6));
}

TEST(VendorMap, TypesComeFromTitlesSizesAndLimits) {
    EXPECT_THAT(meaning("Register,Name\nFloating point values\n0,A\n2,B\nInteger values\n10,C"),
                ElementsAre("holding 0 float32", "holding 2 float32", "holding 10 uint16"));
    EXPECT_THAT(meaning("Register,Name,Minimum\n0,A,-40\n1,B,0"), ElementsAre("holding 0 int16", "holding 1 uint16"));
    EXPECT_THAT(meaning("Register,Data type,Size\n0,REAL,1\n1,U16,1"),
                ElementsAre("holding 0 float16", "holding 1 uint16"));
    EXPECT_THAT(meaning("Register,Data type,Format\n0,U32,FIX2\n2,S32,FIX0"),
                ElementsAre("holding 0 uint32 /100", "holding 2 int32"));
}

TEST(VendorMap, RangesGiveUnitsScalesAndRuns) {
    EXPECT_THAT(meaning("Register,Name,Range\n1,A,0~80 °C\n2,B,\"-100~400 (-10,0~40,0 °C)\""),
                ElementsAre("holding 1 uint16 °C", "holding 2 int16 /10 °C"));
    EXPECT_THAT(meaning("Register;Name;Raw;Raw;Shown;Shown\n;;Min value;Max value;Min value;Max value\n1;A;0;500;0 "
                        "bar;5 bar\n2;B;0;3;0;3"),
                ElementsAre("holding 1 uint16 /100 bar", "holding 2 uint16"));
    EXPECT_THAT(namesOf("Register,Name,Data type\n10 -- 12,Cell 1 -- 3,I16"),
                ElementsAre("Cell 1", "Cell 2", "Cell 3"));
    EXPECT_THAT(meaning("Register,PLC,Name\n1,40001,A\n5,40005,B"),
                ElementsAre("holding 0 uint16", "holding 4 uint16"));
}

TEST(VendorMap, AScaleThatOnlyTheProseMentionsIsAWarning) {
    EXPECT_THAT(remarks(read("Register,Name,Notes\n1,Voltage (0.1V),\n2,Flow,value * 10\n3,Input 10,see page 101"),
                        "cell-ignored"),
                ElementsAre(HasSubstr("line 2"), HasSubstr("line 3")));
}

TEST(VendorMap, AScaleMayNameAnotherRow) {
    const Import import = read("Register,Name,Data type,Scale factor\n70,W,int16,W_SF\n71,W_SF,sunssf,");
    EXPECT_EQ(import.registers.at(0).scaleRegister, 71);
}

TEST(VendorMap, DescriptionsGroupsAndNamesOfStatesAreKept) {
    const Import import = read("Register;Name;Description;Values\nPump\n1;Mode;How it runs;\"0 - Off, 1 - Auto\"\n"
                               "Alarms\n2;Faults;;\"Bit 0: Dry\nBit 3: Hot\"\n");
    EXPECT_THAT(textsOf(import, &Register::group), ElementsAre("Pump", "Alarms"));
    EXPECT_THAT(textsOf(import, &Register::description), ElementsAre("How it runs", ""));
    EXPECT_EQ(shownText(import.registers.at(0), std::uint64_t{1}), "Auto");
    EXPECT_EQ(shownText(import.registers.at(1), std::uint64_t{9}), "Dry, Hot");
}

TEST(VendorMap, ASlaveIdColumnMakesSeveralDevices) {
    const Import import = read("Slave ID,Register,Name\n3,0,A\n7,0,B\n3,1,C");
    EXPECT_THAT(import.overlaps, IsEmpty());
    Configuration config;
    must(addImported(devicesIn(std::array{&import}), config));
    ASSERT_EQ(config.devices.size(), 2U);
    EXPECT_EQ(config.devices[0].slaveId, 3);
    EXPECT_EQ(config.devices[0].model.registers, registersOf({"holding 0 name=A", "holding 1 name=C"}));
    EXPECT_EQ(config.devices[1].slaveId, 7);
    EXPECT_EQ(config.devices[1].model.registers, registersOf({"holding 0 name=B"}));
}

std::string encodedByPython(const std::string& text, const std::string& encoding) {
    const Scratch folder;
    run("/usr/bin/python3",
        {"-c",
         "import sys; open(sys.argv[2], 'wb').write(open(sys.argv[1], encoding='utf-8').read().encode(sys.argv[3]))",
         folder.write("in", text), folder.path("out"), encoding});
    return contentOf(folder.path("out"));
}

TEST(VendorMap, TheEncodingIsDetected) {
    const std::vector<std::array<std::string, 3>> cases{{"gbk", "地址,名称", "母线电压"},
                                                        {"cp932", "アドレス,名称", "室内温度"},
                                                        {"cp1251", "Адрес,Название", "Напряжение"},
                                                        {"cp1252", "Adresse,Nom", "Température"},
                                                        {"utf-16", "Address,Name", "Θερμοκρασία"}};
    for (const auto& [encoding, header, name] : cases) {
        const MapFile file = must(mapFileOf(encodedByPython(header + "\n5," + name + "\n", encoding)));
        EXPECT_THAT(textsOf(interpretMap(file.sheets.at(0), {}), &Register::name), ElementsAre(name)) << encoding;
        EXPECT_FALSE(file.remark && file.remark->isOpen()) << encoding;
    }
}

TEST(VendorMap, AnUnsureEncodingIsAQuestionAndAStrayByteSpoilsNothingElse) {
    const Scratch folder;
    const std::string greek = folder.write("map.csv", encodedByPython("Address,Name\n5,Πίεση\n", "cp1253"));
    const Finished asked = cli("import " + greek);
    EXPECT_EQ(asked.exitCode, 2);
    EXPECT_THAT(asked.errors, testing::AllOf(HasSubstr("ambiguous-encoding"), HasSubstr("--encoding")));
    EXPECT_THAT(cli("import " + greek + " --encoding windows-1253").output, HasSubstr("Πίεση"));

    const MapFile mixed = must(mapFileOf("Address,Name,Unit\n1,Größe,m\n2,Flow,m\xB3\n"));
    EXPECT_THAT(textsOf(interpretMap(mixed.sheets.at(0), {}), &Register::name), ElementsAre("Größe", "Flow"));
    EXPECT_EQ(keyOf(mixed.remark.value().problem), "stray-bytes");
    EXPECT_EQ(mixed.remark.value().problem.place, "line 3");
}

TEST(VendorMap, AScriptIsReadInItsEncodingToo) {
    const Scratch folder;
    const QString path =
        QString::fromStdString(folder.write("steps.csv", encodedByPython("读电压,1,3,1,1,0,D\n", "gbk")));
    EXPECT_EQ(must(loadTestScript(path, ByteOrder::Abcd)).steps.at(0).name, "读电压");
    EXPECT_NE(must(loadTestScript(path, ByteOrder::Abcd, "windows-1251")).steps.at(0).name, "读电压");
}

// As a device with 230.4 V and 50.02 Hz in input registers 0 and 1, and 1.5 kW as a CDAB float behind them, would
// answer.
std::vector<Result<Bytes>> meterResponses(std::span<const Command> reads) {
    const Bytes memory = hex("09 00 13 8a 00 00 3f c0 00 00");
    std::vector<Result<Bytes>> responses;
    for (const Command& each : reads) {
        const auto size = static_cast<std::uint8_t>(each.format.bytes());
        const auto from = memory.begin() + std::ptrdiff_t{2} * each.address;
        if (each.function == FunctionCode::ReadInputRegisters)
            responses.emplace_back(Bytes{4, size} + Bytes(from, from + size));
        else
            responses.emplace_back(fail(ProblemId::IllegalAddress));
    }
    return responses;
}

TEST(Trial, TheDevicesValuesAnswerFourQuestionsAtOnce) {
    const MapSheet sheet =
        must(parseRegisterMap("Register,Name,Data type,Factor,Unit\n1,U,U16,10,V\n2,f,U16,100,Hz\n3,P,FLOAT,1,kW"));
    Trial trial = planTrial(sheet, {}, {});
    EXPECT_EQ(trial.answers.size(), 16U);
    for (const Command& each : trial.reads)
        EXPECT_THAT(each.function,
                    testing::AnyOf(FunctionCode::ReadHoldingRegisters, FunctionCode::ReadInputRegisters));
    judgeTrial(trial, meterResponses(trial.reads), {});
    ASSERT_TRUE(trial.hasWinner());
    const TrialAnswer& best = trial.answers.front();
    Texts values;
    std::ranges::transform(best.values, std::back_inserter(values), &TrialValue::text);
    EXPECT_THAT(values, ElementsAre("230.4 V", "50.02 Hz", "1.5 kW"));
    EXPECT_THAT(meaningOf(interpretMap(sheet, {}, best.choices)),
                ElementsAre("input 0 uint16 /10 V", "input 1 uint16 /100 Hz", "input 2 float32 CDAB kW"));
}

TEST(Trial, ZerosDecideNothing) {
    Trial trial = planTrial(must(parseRegisterMap("Register,Name,Unit\n1,U,V\n2,f,Hz")), {}, {});
    judgeTrial(trial, std::vector<Result<Bytes>>(trial.reads.size(), hex("03 02 00 00")), {});
    EXPECT_EQ(trial.answers.size(), 4U);
    EXPECT_FALSE(trial.hasWinner());
}

TEST(VendorMap, AResolutionKeepsItsOwnUnit) {
    EXPECT_THAT(meaning("Address,Name,Data type,Resolution,Unit\n0,I,U16,10 mA,A\n1,U,U16,0.1 V,V"),
                ElementsAre("holding 0 uint16 /0.1 mA", "holding 1 uint16 /10 V"));
}

TEST(VendorMap, AFunctionCodeInATitleNamesTheTable) {
    EXPECT_THAT(meaning("Address,Name,Unit\nMeasurements (FC04),,\n0,U,V\nOutputs FC01/FC05,,\n0,Pump,\n"
                        "Function code 03: settings,,\n0,Limit,V"),
                testing::UnorderedElementsAre("input 0 uint16 V", "coil 0 int1", "holding 0 uint16 V"));
}

TEST(VendorMap, OneStrayAmongFewReferencesIsAQuestion) {
    EXPECT_THAT(meaning("Address,Name\n40001,A\n40002,B\n40003,C\n4004,D"), testing::Contains("ambiguous-addresses"));
}

TEST(VendorMap, RemarksSayHowAddressesCountAndWordsLie) {
    const std::string table = "Address,Name,Data type,Description\n1,E,U32,Energy\n";
    EXPECT_THAT(meaning("Addresses are 1-based,,,\n" + table), ElementsAre("holding 0 uint32"));
    EXPECT_THAT(meaning("32-bit values: low word first,,,\n" + table), ElementsAre("holding 1 uint32 CDAB"));
    EXPECT_THAT(meaning(table + "3,P,U32,Power (word swapped)"),
                ElementsAre("holding 1 uint32", "holding 3 uint32 CDAB"));
    EXPECT_THAT(meaning(table + "All values are little-endian,,,"), testing::Contains("ambiguous-order"));
}

TEST(VendorMap, TheStagesOfAFanAreNoHalvesOfACounter) {
    EXPECT_THAT(namesOf("Address,Name,Unit\n0,Runtime fan low,h\n1,Runtime fan high,h"), testing::SizeIs(2));
}

TEST(VendorMap, EachTableKeepsTheDirectionThatItsHeadingStates) {
    const std::string map = "Address,Name,Data type,Multiplier\n0,A,U16,10\n1,B,U16,10\n\nAddress,Name,Data "
                            "type,Divisor\n5,C,U16,10\n6,D,U16,10";
    EXPECT_THAT(
        meaning(map, {.scale = ScaleDirection::Multiply}),
        ElementsAre("holding 0 uint16 /0.1", "holding 1 uint16 /0.1", "holding 5 uint16 /10", "holding 6 uint16 /10"));
}

} // namespace
} // namespace coilbox::test
