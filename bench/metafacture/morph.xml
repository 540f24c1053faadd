<?xml version="1.0" encoding="UTF-8"?>
<!-- The GND properties that the corpus has. It leaves out the tg: terms, so it does less than Tagung. -->
<metamorph xmlns="http://www.culturegraph.org/metamorph" version="1">
  <rules>
    <data source="001" name="_id"/>
    <data source="001" name="gndIdentifier"><normalize-utf8/><compose prefix="&quot;" postfix="&quot;"/></data>
    <data source="035??.z" name="oldAuthorityNumber"><normalize-utf8/><compose prefix="&quot;" postfix="&quot;"/></data>
    <data source="548??.a" name="dateOfConferenceOrEvent"><normalize-utf8/><compose prefix="&quot;" postfix="&quot;"/></data>
    <data source="680??.a" name="usingInstructions"><normalize-utf8/><compose prefix="&quot;" postfix="&quot;"/></data>
    <data source="005" name="modified"><normalize-utf8/><compose prefix="&quot;" postfix="&quot;"/></data>
    <data source="043??.c" name="geographicAreaCode"><compose prefix="&lt;https://d-nb.info/standards/vocab/gnd/geographic-area-code#" postfix="&gt;"/></data>
    <data source="670??.u" name="homepage"><compose prefix="&lt;" postfix="&gt;"/></data>
    <data source="040??.a" name="creator"><compose prefix="&lt;https://ld.zdb-services.de/resource/organisations/" postfix="&gt;"/></data>
    <combine name="preferredNameForTheConferenceOrEvent" value="&quot;${a} (${parts})&quot;" flushWith="1112 " reset="true">
      <data source="111??.a" name="a"><normalize-utf8/></data>
      <concat name="parts" delimiter=" : " flushWith="1112 "><data source="111??.[ndc]"><normalize-utf8/></data></concat>
    </combine>
    <combine name="variantNameForTheConferenceOrEvent" value="&quot;${a} (${parts})&quot;" flushWith="4112 " reset="true">
      <data source="411??.a" name="a"><normalize-utf8/></data>
      <concat name="parts" delimiter=" : " flushWith="4112 "><data source="411??.[ndc]"><normalize-utf8/></data></concat>
    </combine>
    <combine name="${code}" value="&lt;${target}&gt;" sameEntity="true" reset="true">
      <data source="5[15][01]??.0" name="target"><regexp match="^https.*"/></data>
      <data source="5[15][01]??.4" name="code"><regexp match="#(.*)" format="${1}"/></data>
    </combine>
  </rules>
</metamorph>
