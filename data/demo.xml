<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader>
  <fileDesc>
    <titleStmt>
      <title>The Torn Corner</title>
    </titleStmt>
    <publicationStmt>
      <p>Part of exeunt, under the same MIT licence.</p>
    </publicationStmt>
    <sourceDesc>
      <p>Written for exeunt. The performances, theatres and actors are invented.</p>
    </sourceDesc>
  </fileDesc>
  <encodingDesc>
    <editorialDecl>
      <p>Left and right are the actor's. A few directions are left as plain words, and one
        entrance is missing, to show how exeunt marks what it infers.</p>
    </editorialDecl>
  </encodingDesc>
  <profileDesc>
    <settingDesc>
      <listPlace>
        <place xml:id="desk" n="DR"><placeName>desk</placeName></place>
        <place xml:id="throne" n="UC"><placeName>throne</placeName></place>
        <place xml:id="ladder" n="UL"><placeName>ladder</placeName></place>
        <place xml:id="lamp" n="DL"><placeName>lamp</placeName></place>
        <place xml:id="door"><placeName>door</placeName></place>
        <place xml:id="crate"><placeName>crate</placeName></place>
      </listPlace>
    </settingDesc>
  </profileDesc>
</teiHeader>
<text>
<front>
  <castList>
    <castItem><role xml:id="nell">Nell</role>, <roleDesc>a stage manager</roleDesc></castItem>
    <castItem><role xml:id="tib">Tib</role>, <roleDesc>her apprentice</roleDesc></castItem>
    <castItem><role xml:id="voss">Voss</role>, <roleDesc>an editor</roleDesc></castItem>
    <castItem><role xml:id="pell">Pell</role>, <roleDesc>a messenger</roleDesc></castItem>
    <castItem><role xml:id="maud">Maud</role>, <roleDesc>a queen</roleDesc></castItem>
  </castList>

  <performance xml:id="opening">
    <head>Opening night</head>
    <p>At the <placeName>Theatre Imaginary</placeName>, <date when="2019-03-14">14 March
      2019</date>, with a gallery and two good wings.</p>
    <castList>
      <castItem><role sameAs="#nell">Nell</role> <actor>Ann Onymous</actor></castItem>
      <castItem><role sameAs="#tib">Tib</role> <actor>Will Dooley-Noted</actor></castItem>
      <castItem><role sameAs="#voss">Voss</role> <actor>Ib Idem</actor></castItem>
      <castItem><role sameAs="#pell">Pell</role> <actor>Stan Dinstill</actor></castItem>
      <castItem><role sameAs="#maud">Maud</role> <actor>Regina Aloft</actor></castItem>
    </castList>
  </performance>

  <performance xml:id="tour">
    <head>Village tour</head>
    <p>In <placeName>Nether Nowhere village hall</placeName>, <date when="2021-08-07">7 August
      2021</date>. The only door was stage right, and the Queen made do with the ladder.</p>
    <castList>
      <castItem><role sameAs="#nell">Nell</role> <actor>Una Derstudy</actor></castItem>
      <castItem><role sameAs="#tib">Tib</role> <actor>Matt Inée</actor></castItem>
      <castItem><role sameAs="#voss">Voss</role> <actor>Sue Donym</actor></castItem>
      <castItem><role sameAs="#pell">Pell</role> <actor>Walter Plinge</actor></castItem>
      <castItem><role sameAs="#maud">Maud</role> <actor>Dame Enid Encore</actor></castItem>
    </castList>
  </performance>

  <performance xml:id="revival">
    <head>Revival</head>
    <p>At the <placeName>Hypothetical Playhouse</placeName>, <date when="2024-10-31">31 October
      2024</date>, by a director who had been given a trapdoor.</p>
    <castList>
      <castItem><role sameAs="#nell">Nell</role> <actor>Dee Nouement</actor></castItem>
      <castItem><role sameAs="#tib">Tib</role> <actor>Cy Clorama</actor></castItem>
      <castItem><role sameAs="#voss">Voss</role> <actor>Stet Marginal</actor></castItem>
      <castItem><role sameAs="#pell">Pell</role> <actor>Ian Terval</actor></castItem>
      <castItem><role sameAs="#maud">Maud</role> <actor>Sol Iloquy</actor></castItem>
    </castList>
  </performance>
</front>
<body>

<div type="act" n="1">
<div type="scene" n="1">
  <head>Midnight</head>
  <stage type="setting" who="#pell">
    <move type="entrance" where="C" perf="#opening"/>
    <move type="entrance" where="RC" perf="#tour"/>
    <move type="entrance" where="DC" perf="#revival"/>
    The stage of an old theatre, on its last night. One lamp burns. Pell stands holding out a
    letter. There is dust on his hat.</stage>
  <tech type="prop" subtype="set" corresp="#door" n="R" perf="#tour">Set the hall's one door.</tech>
  <stage type="entrance" who="#nell">
    <move where="UL ULC" perf="#opening"/>
    <move where="#door" perf="#tour"/>
    <move where="below UC" perf="#revival"/>
    Enter Nell, with a clipboard.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <p>The builders come at six, and I have signed to say the stage is clear. One throne, going.
      One ladder, going. One statue of a man with a letter. Tib!</p></sp>
  <stage>Enter Tib, R., with a trolley.</stage>
  <sp who="#tib"><speaker>Tib</speaker>
    <p>He's not on the list. We've always just acted round him.</p></sp>
  <stage type="business" who="#tib">
    <move where="RC" perf="#opening"/>
    <move where="URC C" perf="#tour"/>
    <move where="DRC" perf="#revival"/>
    Tib takes the statue by the knees.</stage>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>Unhand me, boy. I have not had my cue.</l></sp>
  <stage type="business" who="#tib">
    <move subtype="hide" where="URC #ladder" perf="#opening"/>
    <move where="DC #lamp" perf="#tour"/>
    <move subtype="hide" where="R #throne" perf="#revival"/>
    Tib finds a safe distance.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <move where="LC" perf="#opening"/>
    <move where="DRC" perf="#tour"/>
    <move where="DLC" perf="#revival"/>
    <p>How long have you been on?</p></sp>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>Since eighteen eighty-one. I am the Second</l>
    <l>Messenger. I enter in Act Five,</l>
    <l>I say, “A letter, madam,” and I wait.</l>
    <l>The others died, and bowed, and went to supper.</l></sp>
  <sp who="#nell"><speaker>Nell</speaker>
    <p>And why didn't you?</p></sp>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>It does not say I do.</l></sp>
  <sp who="#nell"><speaker>Nell</speaker>
    <stage type="delivery" toWhom="#tib">to Tib, much moved</stage>
    <p>Thirty years I have waited to meet an actor like this. Fetch the book.</p></sp>
  <stage type="exit" who="#tib">
    <move where="UL" perf="#opening"/>
    <move where="DC #door" perf="#tour"/>
    <move where="C below" perf="#revival"/>
    Exit Tib, running.</stage>
</div>

<div type="scene" n="2">
  <head>The book</head>
  <stage type="setting" who="#pell #nell">
    <move who="#pell" type="entrance" where="C" perf="#opening"/>
    <move who="#pell" type="entrance" where="RC" perf="#tour"/>
    <move who="#pell" type="entrance" where="DC" perf="#revival"/>
    <move who="#nell" type="entrance" subtype="sit" where="#desk"/>
    Two o'clock. Pell has not stirred. Nell has her head on the desk.</stage>
  <stage xml:id="book" type="entrance" who="#tib">
    <move where="UL LC DRC" perf="#opening"/>
    <move where="#door DRC" perf="#tour"/>
    <move where="below RC" perf="#revival"/>
    Enter Tib, under an enormous prompt book.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <p>Last page. “A letter, madam.” Then an E, an X, and the corner's torn off. Well, there
      you are. Where's my pencil?</p></sp>
  <sp who="#voss"><speaker>Voss</speaker>
    <p>I must ask you not to write in that.</p></sp>
  <sp who="#tib"><speaker>Tib</speaker>
    <p>Who's he? I never saw him come in.</p></sp>
  <sp who="#voss"><speaker>Voss</speaker>
    <p>I am the editor. I don't come in; I am inferred.
      <move where="DC" perf="#opening"/>
      <move where="DC DRC" perf="#tour"/>
      <move where="#throne R" perf="#revival"/>
      That E and X are the most famous crux in the minor drama. “Expires” has its
      supporters. I myself have argued for “Explains.”</p></sp>
  <sp who="#nell"><speaker>Nell</speaker>
    <stage type="business">writing</stage>
    <p>I, T. Exit. Off you go, love.</p></sp>
  <stage type="business" who="#pell">
    <move where="LC L LC C" perf="#opening"/>
    <move where="URC UR URC RC" perf="#tour"/>
    <move where="DLC L UL UC C DC" perf="#revival"/>
    Pell strides to the very edge, and is drawn back as if on elastic.</stage>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>It is a lovely word. It does not fit.</l>
    <l>It pinches, like another actor's boots.</l></sp>
  <sp who="#voss"><speaker>Voss</speaker>
    <p>Corrupt, you see. Oh, this is the happiest night of my life. I must go and write a
      footnote.</p></sp>
  <stage>Exit Voss, R.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <p>Four hours. Tib, we are going to search this building for a corner.</p></sp>
  <stage type="exit" who="#nell #tib">
    <move who="#nell" where="DR" perf="#opening"/>
    <move who="#tib" where="C UL" perf="#opening"/>
    <move who="#nell #tib" where="#door" perf="#tour"/>
    <move who="#nell" where="C L" perf="#revival"/>
    <move who="#tib" where="below" perf="#revival"/>
    Exeunt Nell and Tib.</stage>
</div>
</div>

<div type="act" n="2">
<div type="scene" n="1">
  <head>The gallery</head>
  <stage type="setting" who="#pell">
    <move type="entrance" where="C" perf="#opening"/>
    <move type="entrance" where="RC" perf="#tour"/>
    <move type="entrance" where="DC" perf="#revival"/>
    Four o'clock. The place has been turned upside down. Pell alone.</stage>
  <tech type="prop" subtype="strike" corresp="#desk">Strike the desk.</tech>
  <tech type="prop" subtype="set" corresp="#crate" n="DR">Set a crate of old programmes.</tech>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>I have stood through nineteen Hamlets. I have been</l>
    <l>A hatstand, and a tree in Birnam Wood.</l>
    <l>I do not mind. But every night, up there,</l>
    <l>Somebody coughs, as people do who wait.</l></sp>
  <stage type="entrance" who="#maud">
    <move where="above" perf="#opening #revival"/>
    <move where="#door UC #ladder" perf="#tour"/>
    Enter Maud above, in a crown and cobwebs.</stage>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>A hundred years and more I've cleared my throat.</l>
    <l>Is that, or is it not, for me?</l></sp>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>A letter, madam.</l></sp>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>So you said before.</l>
    <l>I cannot reach it. I am marked “above,”</l>
    <l>And nothing in the text will bring me down.</l></sp>
  <stage type="entrance" who="#tib">
    <move where="L" perf="#opening"/>
    <move where="#door DC" perf="#tour"/>
    <move where="below LC" perf="#revival"/>
    Enter Tib, with a torch.</stage>
  <sp who="#tib"><speaker>Tib</speaker>
    <p>Nell! There's another one! <stage type="delivery" toWhom="#maud">to Maud</stage> Couldn't
      you just use the ladder, miss? It doesn't say you don't.</p></sp>
  <stage type="novelistic">A long silence. In all those years, neither has thought of it.</stage>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>It does not say I don't. What is this child?</l></sp>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>I fear, my lady, he is a director.</l></sp>
  <stage type="business" who="#maud">
    <move where="#ladder ULC" perf="#opening"/>
    <move where="LC" perf="#tour"/>
    <move where="#ladder #throne" perf="#revival"/>
    Maud descends, one rung at a time.</stage>
</div>

<div type="scene" n="2">
  <head>The letter</head>
  <stage type="setting" who="#pell #maud #tib">
    <move who="#pell" type="entrance" where="C" perf="#opening"/>
    <move who="#pell" type="entrance" where="RC" perf="#tour"/>
    <move who="#pell" type="entrance" where="DC" perf="#revival"/>
    <move who="#maud" type="entrance" subtype="sit" where="#throne"/>
    <move who="#tib" type="entrance" where="#ladder"/>
    Five to six. Maud is getting her breath back. Tib still holds the ladder.</stage>
  <sound>Lorries, outside.</sound>
  <stage>Enter Nell and Voss, R., grey with dust.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <move subtype="sit" where="#crate" perf="#opening #revival"/>
    <move where="DRC DLC" perf="#tour"/>
    <p>Nothing. We have looked in every place in this theatre where paper could be.</p></sp>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>In all but one.</l></sp>
  <stage type="business" who="#maud" toWhom="#pell">
    <move where="LC" perf="#opening"/>
    <move where="URC C" perf="#tour"/>
    <move where="L DLC" perf="#revival"/>
    Maud takes the letter. Pell's arm stays where it was. She breaks the seal, and a scrap
    flutters out.</stage>
  <sp who="#pell"><speaker>Pell</speaker>
    <move subtype="kneel"/>
    <move subtype="face" toWhom="#maud"/>
    <l>I tore it off. They said we closed that night,</l>
    <l>And you were booked for Leeds, and I for Hull.</l>
    <l>I did not stop to read it. I just thought:</l>
    <l>If no one tells us we must go, we stay.</l></sp>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>You might have simply asked me out to tea.</l></sp>
  <sp who="#pell"><speaker>Pell</speaker>
    <l>I only had the one line.</l></sp>
  <stage type="business" who="#voss">
    <move where="RC" perf="#opening"/>
    <move where="DRC" perf="#tour #revival"/>
    Voss picks up the scrap with tweezers.</stage>
  <sp who="#voss"><speaker>Voss</speaker>
    <p>E, U, N, T. Forty years' work, and it's a plural.</p></sp>
  <sp who="#tib"><speaker>Tib</speaker>
    <move where="L" perf="#opening"/>
    <move where="ULC" perf="#tour"/>
    <move where="LC" perf="#revival"/>
    <p>What's it mean?</p></sp>
  <sp who="#nell"><speaker>Nell</speaker>
    <p>It means he was never meant to go by himself. Stand by, Queen and Messenger. And... go.</p>
  </sp>
  <sp who="#maud"><speaker>Maud</speaker>
    <l>Your arm, sir, since you have it out already.</l></sp>
  <stage type="exit" who="#pell #maud">
    <move where="UC UL" perf="#opening"/>
    <move where="DC #door" perf="#tour"/>
    <move where="C below" perf="#revival"/>
    Exeunt Pell and Maud, together.</stage>
  <sp who="#voss"><speaker>Voss</speaker>
    <p>I shall say that I suspected it.</p></sp>
  <stage>Exeunt Voss and Tib, R.</stage>
  <sp who="#nell"><speaker>Nell</speaker>
    <move where="C #lamp" perf="#opening #revival"/>
    <move where="#lamp" perf="#tour"/>
    <p>Stage clear. <stage type="business">She stops, turns to the last page, and checks.</stage>
      Oh, thank God.</p></sp>
  <stage type="business exit" who="#nell">
    <move where="DL" perf="#opening"/>
    <move where="DC #door" perf="#tour"/>
    <move where="LC UC UR" perf="#revival"/>
    She puts out the lamp. Exit.</stage>
</div>
</div>

</body>
</text>
</TEI>
