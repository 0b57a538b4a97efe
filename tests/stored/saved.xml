<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader>
  <fileDesc>
    <titleStmt><title>The Kettle</title></titleStmt>
    <publicationStmt><p>Part of exeunt's tests.</p></publicationStmt>
    <sourceDesc><p>Written for them.</p></sourceDesc>
  </fileDesc>
  <profileDesc>
    <settingDesc>
      <listPlace>
        <place xml:id="stove" n="UR"><placeName>stove</placeName></place>
      </listPlace>
    </settingDesc>
  </profileDesc>
</teiHeader>
<text>
<front>
  <castList>
    <castItem><role xml:id="ada">Ada</role></castItem>
    <castItem><role xml:id="ben">Ben</role></castItem>
  </castList>
  <performance xml:id="monday">
    <head>Monday</head>
    <p/>
  </performance>
  <performance xml:id="tuesday">
    <head>Tuesday</head>
    <p/>
  </performance>
</front>
<body>
<div type="scene" n="1">
  <stage>Enter Ada and Ben.<move who="#ada" type="entrance" where="UL C" perf="#monday #tuesday"/><move who="#ben" type="entrance" where="R #stove" perf="#monday #tuesday"/></stage>
  <tech type="block" perf="#monday #tuesday">Slowly.</tech>
  <sp who="#ada"><speaker>Ada</speaker><p>It will not boil while you watch.</p></sp>
  <stage>Exit Ben.<move who="#ben" type="onStage" subtype="cut" perf="#monday #tuesday"/><move who="#ada" type="onStage" where="DL" perf="#tuesday"/></stage>
  <sp who="#ada"><speaker>Ada</speaker><p>Nor now.</p></sp>
</div>
</body>
</text>
</TEI>
