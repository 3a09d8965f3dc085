<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.coilbox.Coilbox</id>
  <name>Coilbox</name>
  <summary>Poll, simulate and monitor Modbus devices</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT AND GPL-3.0-only</project_license>
  <description>
    <p>
      Coilbox is a Modbus master, a slave simulator and a traffic monitor in one program. It speaks RTU, ASCII and TCP
      packets over serial lines, TCP and UDP, and when something is wrong it says why.
    </p>
  </description>
  <launchable type="desktop-id">org.coilbox.Coilbox.desktop</launchable>
  <provides>
    <binary>coilbox</binary>
    <binary>coilbox-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
