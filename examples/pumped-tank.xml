<?xml version="1.0" encoding="UTF-8"?>
<!-- A tank that reacts: the pump (coil 0) fills it, and the valve (coil 1) drains it. Formulas do all of it. -->
<coilbox version="2">
  <general mode="slave"/>
  <interface-to-master host="localhost" port="1502"/>
  <device name="Tank" id="1">
    <registers>
      <register table="coil" address="0" type="int1" name="Pump" names="0=Off; 1=On"/>
      <register table="coil" address="1" type="int1" name="Valve" names="0=Closed; 1=Open"/>
      <register table="discrete" address="0" type="int1" name="Overflow" names="0=No; 1=Yes"
                motion="formula" period="100" formula="{Level} > ({Overflow} ? 90 : 95)"/>
      <register table="input" address="0" type="uint16" name="Level" unit="%" scale="10" max="95" value="600"
                motion="formula" period="100" low="0" high="100"
                formula="{Level} + ({Inflow} - {Outflow}) * dt / 2"/>
      <register table="input" address="1" type="uint16" name="Inflow" unit="l/s" scale="100"
                motion="formula" period="100" formula="{Pump} * (10 + 0.1 * noise())"/>
      <register table="input" address="2" type="uint16" name="Outflow" unit="l/s" scale="100"
                motion="formula" period="100" formula="{Valve} * 1.5 * sqrt({Level})"/>
    </registers>
    <computed name="Volume" formula="{Level} * 2" unit="l" decimals="0"/>
  </device>
  <alarm name="Overflow" when="above" formula="{Level}" limit="95" hysteresis="5" delay="500"/>
  <trace register="Tank: input 0"/>
  <trace register="Tank: coil 0"/>
  <trace register="Tank: coil 1"/>
  <dashboard-item kind="switch" x="20" y="20" width="180" height="80" register="Tank: coil 0" color="green"/>
  <dashboard-item kind="switch" x="20" y="120" width="180" height="80" register="Tank: coil 1" color="green"/>
  <dashboard-item kind="lamp" x="20" y="220" width="180" height="80" register="Tank: discrete 0" color="red"/>
  <dashboard-item kind="value" x="20" y="320" width="180" height="80" register="Tank: {Volume}"/>
  <dashboard-item kind="bar" x="220" y="20" width="160" height="380" register="Tank: input 0"/>
  <dashboard-item kind="value" x="400" y="20" width="270" height="80" register="Tank: input 1"/>
  <dashboard-item kind="value" x="690" y="20" width="270" height="80" register="Tank: input 2"/>
  <dashboard-item kind="trend" x="400" y="120" width="560" height="280" register="Tank: input 0"/>
</coilbox>
