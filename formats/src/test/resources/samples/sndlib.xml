<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <meta><unit>MBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Köln"><coordinates><x>6.96</x><y>50.94</y></coordinates></node>
      <node id="Paris"><coordinates><x>2.35</x><y>48.86</y></coordinates></node>
      <node id="Lyon"><coordinates><x>4.84</x><y>45.76</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1"><source>Köln</source><target>Paris</target></link>
      <link id="L2"><source>Paris</source><target>Lyon</target></link>
      <link id="L3"><source>Paris</source><target>Köln</target></link>
      <link id="L4"><source>Lyon</source><target>Paris</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1"><source>Köln</source><target>Lyon</target><demandValue>2500</demandValue></demand>
    <demand id="D2"><source>Paris</source><target>Lyon</target><demandValue>400</demandValue></demand>
    <demand id="D3"><source>Lyon</source><target>Köln</target><demandValue>2500</demandValue></demand>
    <demand id="D4"><source>Lyon</source><target>Paris</target><demandValue>400</demandValue></demand>
  </demands>
</network>
