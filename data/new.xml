<?xml version="1.0" encoding="UTF-8"?>
<!-- A play to start from. Change the words, and copy a part to have more of it.
     Keep exeunt open on this file: the stage follows each time you save.
     Text between marks like the ones around this is a comment, and may be deleted. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A New Play</title>
        <author>Your Name</author>
      </titleStmt>
      <publicationStmt>
        <p>Unpublished.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Written in TEI.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <front>
      <!-- Each character has an id of one word. Elsewhere, "#ada" points to the id "ada". -->
      <castList>
        <castItem><role xml:id="ada">Ada</role>, <roleDesc>a lodger</roleDesc></castItem>
        <castItem><role xml:id="ben">Ben</role>, <roleDesc>her brother</roleDesc></castItem>
      </castList>
    </front>
    <body>
      <!-- An act holds scenes. A scene holds directions and speeches. -->
      <div type="act" n="1">
        <head>Act 1</head>
        <div type="scene" n="1">
          <head>Scene 1</head>
          <stage type="setting">A kitchen, before dawn.</stage>

          <!-- A direction may say what it is, and whom it is about. -->
          <stage type="entrance" who="#ada">Enter Ada, with one boot.</stage>

          <!-- A speech: whose it is, the name as printed, and the words. Prose goes in p. -->
          <sp who="#ada">
            <speaker>Ada</speaker>
            <p>I had two of these last night.</p>
          </sp>

          <!-- A move says where: in by up left, then to the centre. Left is the actor's. -->
          <stage>
            <move type="entrance" who="#ben" where="UL C"/>
            Ben limps in.
          </stage>

          <!-- Each line of verse goes in l. -->
          <sp who="#ben">
            <speaker>Ben</speaker>
            <l>My left foot has grown in the night, I believe,</l>
            <l>And I mention it only before we both leave.</l>
          </sp>

          <!-- From plain words exeunt reads what it can, and marks that as read from the text. -->
          <stage>Exeunt Ada and Ben.</stage>
        </div>
      </div>
    </body>
  </text>
</TEI>
