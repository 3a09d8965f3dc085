<?xml version="1.0" encoding="UTF-8"?>
<coilbox version="2">
  <general mode="slave"/>
  <device name="Tank">
    <registers>
      <register table="input" address="0" type="uint16" name="Level" motion="formula" formula="{Level} + dt"/>
    </registers>
    <computed name="Volume" formula="{Level} * 2" unit="l" description="Of water" group="Contents" decimals="1" min="5" max="190"/>
  </device>
  <alarm name="Nearly empty" enabled="false" device="Tank" when="below" formula="{Volume}" limit="10" hysteresis="2"
         delay="500" clear-delay="1000" keep="true"/>
  <logging alarm-folder="evidence" alarm-folder-size="50"/>
  <trace register="Tank: {Volume}"/>
</coilbox>
