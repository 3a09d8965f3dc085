<?xml version="1.0" encoding="UTF-8"?>
<!-- A simulated tank. tank.py gives it its behaviour; the temperature moves by itself. -->
<coilbox version="1">
  <general>
    <mode>slave</mode>
  </general>
  <interface-to-master host="localhost" port="1502"/>
  <device name="Tank" id="1">
    <registers>
      <register table="coil" address="0" type="int1" name="Pump" names="0=Off; 1=On"/>
      <register table="coil" address="1" type="int1" name="Drain" names="0=Closed; 1=Open"/>
      <register table="discrete" address="0" type="int1" name="Full"/>
      <register table="input" address="0" type="uint16" name="Level" unit="%" scale="10"/>
      <register table="input" address="1" type="int16" name="Temperature" unit="°C" scale="10"
                motion="sine" period="60000" low="18" high="22"/>
    </registers>
  </device>
  <fault name="Busy" enabled="false" effect="exception" exception="6" every="5"/>
</coilbox>
