<?xml version="1.0" encoding="UTF-8"?>
<!-- Relays from port 1503 to the boiler of slave.xml, and shows the values that pass. -->
<coilbox version="1">
  <general>
    <mode>monitor</mode>
  </general>
  <interface-to-slave>
    <type>tcp</type>
    <host>localhost</host>
    <port>1502</port>
  </interface-to-slave>
  <interface-to-master>
    <type>tcp</type>
    <host>localhost</host>
    <port>1503</port>
  </interface-to-master>
  <device>
    <name>Boiler</name>
    <id>1</id>
    <registers>
      <register table="coil" address="0" type="int1" name="Pump" names="0=Off; 1=On"/>
      <register table="discrete" address="0" type="int1" name="Dry run"/>
      <register table="input" address="0" type="int16" name="Flow temperature" unit="°C" scale="10" max="90"/>
      <register table="input" address="1" type="float32" name="Pressure" unit="bar" min="1" max="3"/>
      <register table="input" address="3" type="uint32" name="Running time" unit="h"/>
      <register table="holding" address="0" type="uint16" name="Setpoint" unit="°C" scale="10"/>
      <register table="holding" address="1" type="uint16" name="Program" names="0=Manual; 1=Automatic"/>
    </registers>
  </device>
</coilbox>
