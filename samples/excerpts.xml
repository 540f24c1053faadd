<?xml version="1.0" encoding="UTF-8"?>
<!-- Examples from the guideline for field 111, as MARCXML. They have no number. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record type="Authority">
    <leader>00000nz  a2200000nc 4500</leader>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">f</subfield>
      <subfield code="2">gndgen</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">vie</subfield>
      <subfield code="2">gndspec</subfield>
    </datafield>
    <datafield tag="111" ind1="2" ind2=" ">
      <subfield code="a">Wiener Kongress</subfield>
      <subfield code="d">1814-1815</subfield>
      <subfield code="c">Wien</subfield>
    </datafield>
    <datafield tag="548" ind1=" " ind2=" ">
      <subfield code="a">1814-1815</subfield>
      <subfield code="4">datv</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="0">(DE-588)...</subfield>
      <subfield code="a">Wien</subfield>
      <subfield code="4">ortv</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000nc 4500</leader>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">f</subfield>
      <subfield code="2">gndgen</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">vie</subfield>
      <subfield code="2">gndspec</subfield>
    </datafield>
    <datafield tag="111" ind1="2" ind2=" ">
      <subfield code="a">WM</subfield>
      <subfield code="g">Gesellschaft für Informatik</subfield>
      <subfield code="n">6.</subfield>
      <subfield code="d">2011</subfield>
      <subfield code="c">Innsbruck</subfield>
    </datafield>
    <datafield tag="510" ind1="2" ind2=" ">
      <subfield code="0">(DE-588)...</subfield>
      <subfield code="a">Gesellschaft für Informatik</subfield>
      <subfield code="4">vera</subfield>
      <subfield code="9">X:1</subfield>
    </datafield>
    <datafield tag="548" ind1=" " ind2=" ">
      <subfield code="a">2011</subfield>
      <subfield code="4">datv</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="0">(DE-588)...</subfield>
      <subfield code="a">Innsbruck</subfield>
      <subfield code="4">ortv</subfield>
    </datafield>
  </record>
  <record type="Authority">
    <leader>00000nz  a2200000nc 4500</leader>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">f</subfield>
      <subfield code="2">gndgen</subfield>
    </datafield>
    <datafield tag="075" ind1=" " ind2=" ">
      <subfield code="b">vie</subfield>
      <subfield code="2">gndspec</subfield>
    </datafield>
    <datafield tag="111" ind1="2" ind2=" ">
      <subfield code="a">Hanns Seidel Stiftung</subfield>
      <subfield code="e">Tagung</subfield>
      <subfield code="d">2014</subfield>
      <subfield code="c">Banz</subfield>
    </datafield>
    <datafield tag="548" ind1=" " ind2=" ">
      <subfield code="a">2014</subfield>
      <subfield code="4">datv</subfield>
    </datafield>
    <datafield tag="551" ind1=" " ind2=" ">
      <subfield code="0">(DE-588)...</subfield>
      <subfield code="a">Banz</subfield>
      <subfield code="4">ortv</subfield>
    </datafield>
  </record>
</collection>
