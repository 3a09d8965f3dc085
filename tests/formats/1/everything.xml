<?xml version="1.0" encoding="UTF-8"?>
<!-- Format version 1, with every setting away from its default. Frozen: later releases must still open it. -->
<coilbox version="1">
  <general>
    <mode>monitor</mode>
    <monitoring>listen</monitoring>
    <mirror>true</mirror>
    <mirror-stale>3000</mirror-stale>
    <timeout>750</timeout>
    <retries>2</retries>
    <write-retries>1</write-retries>
    <request-delay>5</request-delay>
    <response-delay>6</response-delay>
    <seed>42</seed>
    <max-pdu-size>265</max-pdu-size>
    <check-count-limits>false</check-count-limits>
    <strict>false</strict>
    <allow-long-messages>true</allow-long-messages>
    <write-single>true</write-single>
  </general>
  <interface-to-slave name="Network" type="udp" host="::1" port="1503" always-responds="false" eom-timeout="300"
    idle-timeout="60" connect-timeout="900" connect-delay="10" guard-time="20" silence-before="30" silence-after="40"
    standby="127.0.0.2, [::1]:1504" local-host="::1" local-port="1505" in-flight="4" no-delay="false"
    disconnect-after-pass="true"/>
  <interface-to-slave name="Line" type="serial" packet="ascii" serial-port="/dev/ttyUSB0" baud="9600" parity="odd"
    data="7" stop="2" echo="on" rts="rs485" rts-before="2" rts-after="3" dtr="false" dial="5550100" modem-init="ATZ"
    dial-timeout="30" second-tap="/dev/ttyUSB1" find-speed="true"/>
  <interface-to-master name="Here" host="" port="1506"/>
  <interface-to-master name="Serial server" type="rfc2217" host="localhost" port="2217" always-responds="true"/>
  <device>
    <name>Everything</name>
    <id>17</id>
    <served-on>Here</served-on>
    <offline>true</offline>
    <one-based>true</one-based>
    <password>01 0a bc d0</password>
    <password-address>46</password-address>
    <password-function>16</password-function>
    <address-mapping holding-base="40001" holding-size="9999" input-base="30001" input-size="9999" coil-base="2"
      coil-size="9998" discrete-base="10001" discrete-size="9999" swap-bytes="true" reverse-bits="true"
      exception-status="900000" diagnostic-register="40001"/>
    <wide-values little-endian="true" whole-values-only="true"/>
    <polling interval="2000" pass-delay="100" stale-after="0" continue-polling="true" read-after-write="false"
      single-values="true" max-registers="60" max-gap="8"/>
    <identification>
      <object id="0x00" name="VendorName" value="Example"/>
      <object id="0x80" name="Private" value="Größe &lt;1&gt; &amp; &quot;2&quot;"/>
      <slave-id-report>11 ff</slave-id-report>
    </identification>
    <registers>
      <register table="coil" address="0" type="int1" value="1" names="0=Off; 1=On"/>
      <register table="discrete" address="0" type="int1" name="=SUM(A1)"/>
      <register table="input" address="0" type="int8" value="-128"/>
      <register table="input" address="1" type="uint8" radix="2"/>
      <register table="input" address="2" type="int16" unit="°C" offset="-40.5" scale="10" min="-5" max="20.5" sentinel="0x8000"/>
      <register table="input" address="3" type="uint16" scale-register="4"/>
      <register table="holding" address="0" type="uint16" value="7" write-on-poll="true" write-function="single"/>
      <register table="holding" address="0" type="uint16:4-7" write-function="mask"/>
      <register table="holding" address="1" type="int32" order="CDAB" staged="true"/>
      <register table="holding" address="3" type="uint32" order="BADC" write-only="true" write-function="multiple"/>
      <register table="holding" address="5" type="int64" order="DCBA" value="-9223372036854775808" writable="false"/>
      <register table="holding" address="9" type="uint64" name="Counter" value="18446744073709551615"/>
      <register table="holding" address="13" type="float32" value="0.1" sentinel="NaN"/>
      <register table="holding" address="15" type="float64" value="1e-300" scale="-0.5" min="1"/>
      <register table="holding" address="20" type="bcd8" value="99"/>
      <register table="holding" address="21" type="bcd16" motion="count-down" period="250" low="1.5" high="90" step="3"/>
      <register table="holding" address="22" type="bcd32" motion="replay" recording="day one.csv" recorded-as="A &amp; B"/>
      <register table="holding" address="24" type="bcd64"/>
      <register table="holding" address="28" type="bool16:0x00f0"/>
      <register table="holding" address="29" type="bool32"/>
      <register table="holding" address="31" type="text:6" value="-a, &quot;b"/>
      <register table="holding" address="34" type="wide-text:2" value="OK"/>
      <register table="holding" address="36" type="timestamp" value="2026-12-31T23:59:59"/>
      <register table="holding" address="39" type="status-float32"/>
      <register table="file" file="4" address="7" type="float32" name="Record" value="2.5"/>
      <register table="special" address="900000" type="uint8" value="109"/>
    </registers>
  </device>
  <device name="Flow computer" id="2" interface="Line">
    <wide-values register-mode="variable-little" word-registers="false" word-count="false"/>
    <polling dummy-request="true"/>
  </device>
  <command name="Coils" command="1" address="19" count="19" description="Nineteen of them"/>
  <command name="Inputs" command="2" id="0"/>
  <command name="Floats" command="3" type="float32" order="CDAB" device="Flow computer"/>
  <command name="States" command="4" radix="16" names="0=Off; 1=On"/>
  <command name="One coil" command="5" values="1"/>
  <command name="One register" command="6" values="3"/>
  <command name="Status" command="7"/>
  <command name="Restart" command="8" sub-function="1" data="ff 00"/>
  <command name="Event counter" command="11"/>
  <command name="Event log" command="12"/>
  <command name="Write coils" command="15" values="1 0 1"/>
  <command name="Write registers" command="16" values="10 258"/>
  <command name="Report" command="17"/>
  <command name="Read files" command="20" groups="4:1:2; 3:9:2"/>
  <command name="Write files" command="21" groups="4:7=1 2; 5:0=3"/>
  <command name="Mask" command="22" and-mask="0x00F2" or-mask="0x0025"/>
  <command name="Read and write" command="23" write-address="14" values="255"/>
  <command name="Queue" command="24"/>
  <command name="Identity" command="43" access="specific" object="128"/>
  <command name="Custom" command="custom" function="100" data="de ad"/>
  <command name="Raw" command="raw" data="02 07 41 12"/>
  <logging window-level="info" file-level="warn" log-file="everything.log" log-file-size="2" trace-raw="true"
    trace-messages="false" trace-reads="true" trace-writes="true"/>
  <fault name="Slow" enabled="false" id="17" function="3" first="2" last="9" effect="delay" delay="1500" every="3"/>
  <fault name="Busy" effect="exception" exception="6" chance="25"/>
</coilbox>
