<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader>
  <fileDesc>
    <titleStmt><title>Tutorial</title></titleStmt>
    <publicationStmt><p>Part of exeunt, under the same MIT licence.</p></publicationStmt>
    <sourceDesc><p>Written for exeunt. exeunt-tei(7) tells how to write lessons.</p></sourceDesc>
  </fileDesc>
  <encodingDesc>
    <tagsDecl>
      <namespace name="http://www.tei-c.org/ns/1.0">
        <tagUsage gi="move">
          <list type="gloss">
            <label>garden</label><item>the door up right</item>
          </list>
        </tagUsage>
      </namespace>
    </tagsDecl>
  </encodingDesc>
  <profileDesc>
    <settingDesc>
      <listPlace>
        <place xml:id="sofa" n="DL"><placeName>sofa</placeName></place>
        <place xml:id="stool"><placeName>stool</placeName></place>
        <!-- Exercise 5: the piano goes here. -->
      </listPlace>
    </settingDesc>
  </profileDesc>
</teiHeader>
<text>
<front>
  <castList>
    <castItem><role xml:id="ada">Ada</role></castItem>
    <castItem><role xml:id="ben">Ben</role></castItem>
    <castItem><role xml:id="cook">Cook</role></castItem>
  </castList>
  <performance xml:id="town"><head>Town</head><p>An invented first run.</p></performance>
  <performance xml:id="tour"><head>Tour</head><p>An invented tour.</p></performance>
</front>
<body>

<div type="act" n="1">
<head>Lessons</head>

<div type="scene" n="1" xml:id="stage">
<head>Directions</head>
<p>Press → to step on and ← to go back. ] skips to the next lesson, ? lists the keys, and q
  quits.</p>
<p>In TEI, a stage direction is a &lt;stage&gt; element. One comes next: the markup pane shows
  its XML, and what that means.</p>
<stage>A kitchen. On the table, most of a cake.</stage>
<sp who="#ada">
  <speaker>Ada</speaker>
  <p>It was like that when I found it.</p>
</sp>
<p>Nothing brought Ada on. She speaks, so exeunt assumes that she is there, and marks her as
  assumed.</p>
<stage>Enter Ben.</stage>
<p>Ben is marked differently: exeunt read him from the words. Both are guesses. These lessons
  replace guesses with markup.</p>
</div>

<div type="scene" n="2" xml:id="types">
<head>Eight types</head>
<p>@type says what kind of direction it is. TEI suggests nine values. Here are eight; read each
  in the markup pane.</p>
<stage type="setting">The kitchen, at night.</stage>
<stage type="entrance">Enter Ada.</stage>
<stage type="modifier">Disguised as a health inspector.</stage>
<stage type="location">By the larder.</stage>
<stage type="business">She measures the cake.</stage>
<stage type="novelistic">She has never forgiven it for her seventh birthday.</stage>
<sp who="#ada">
  <speaker>Ada</speaker>
  <stage type="delivery">whispering</stage>
  <p>This will have to be confiscated.</p>
</sp>
<stage type="exit">Exit Ada.</stage>
<p>The list is open: a value of your own, such as "dumbshow", is legal too.</p>
</div>

<div type="scene" n="3" xml:id="mixed">
<head>Mixed</head>
<p>One direction often does several things. You can list its types, with spaces between.</p>
<stage type="entrance modifier">Enter Ben, in pyjamas.</stage>
<p>Or use the ninth type, "mixed", and if you like nest a &lt;stage&gt; for each part.</p>
<stage type="mixed">
  <stage type="business">He counts the crumbs.</stage>
  <stage type="exit">Exit Ben.</stage>
</stage>
<p>"mixed" must stand alone: type="mixed exit" is an error. The key ! lists the mistakes in a
  file.</p>
</div>

<div type="scene" n="4" xml:id="who">
<head>Who</head>
<p>So far the words have said who moves. @who says it for certain: a # and then the xml:id of a
  role in the cast list.</p>
<stage type="entrance" who="#ada #ben">Enter the suspects.</stage>
<p>No program could tell who "the suspects" are. Now both are marked as encoded. @toWhom says at
  whom something is aimed.</p>
<stage type="business" who="#ada" toWhom="#ben">She points.</stage>
<stage type="exit" who="#ben">The accused leaves.</stage>
</div>

<div type="scene" n="5" xml:id="move">
<head>Moves</head>
<p>&lt;stage&gt; holds what the page says. &lt;move&gt; records what the actor does. It is
  always empty, and has one of three types.</p>
<stage>Enter Cook.
  <move who="#cook" type="entrance" where="R"/>
</stage>
<p>That was an entrance. Next is onStage: a move by someone who is already there. It needs no
  printed direction around it.</p>
<move who="#cook" type="onStage" where="C"/>
<p>The third is exit. Inside a &lt;stage&gt;, a move can leave out @who and @type: exeunt takes
  them from the direction.</p>
<stage type="exit" who="#cook">Exit, grimly.
  <move where="L"/>
</stage>
</div>

<div type="scene" n="6" xml:id="sides">
<head>Left and right</head>
<p>@where gives the place. L, R and C are left, right and centre. Watch which side Ada comes
  from.</p>
<move who="#ada" type="entrance" where="L"/>
<p>Left is the actor's left, as she faces the audience. You sit in the audience, so it is on your
  right.</p>
<move who="#ben" type="entrance" where="R"/>
<p>Press f to see the stage as the actors do: Ada is now on your left. Press f again to return to
  your seat.</p>
</div>

<div type="scene" n="7" xml:id="routes">
<head>Places and routes</head>
<p>Upstage, U, is the back. Downstage, D, is by the audience. A depth and a side combine into one
  place: UL is up left.</p>
<move who="#ada" type="entrance" where="UL"/>
<p>RC and LC lie between the centre and the sides, which makes fifteen areas. There are also
  "above" and "below".</p>
<move who="#cook" type="entrance" where="above"/>
<p>Several places, with spaces between, make a route. Ada takes the long way round.</p>
<move who="#ada" type="onStage" where="UR DR DC"/>
<p>With @toWhom and no @where, a move goes to that person.</p>
<move who="#ben" type="entrance" toWhom="#ada"/>
</div>

<div type="scene" n="8" xml:id="header">
<head>Your own places</head>
<p>TEI asks a file to document its codes in the header. This one has &lt;place xml:id="sofa"
  n="DL"&gt;, so a sofa stands at DL.</p>
<move who="#ben" type="entrance" where="L #sofa"/>
<p>The header can also gloss a word, in &lt;tagUsage gi="move"&gt;. Here "garden" is glossed as
  "the door up right".</p>
<move who="#ben" type="exit" where="garden"/>
<p>Press e and look at the top of the file to see both. It is your own copy: change what you
  like.</p>
</div>

<div type="scene" n="9" xml:id="performances">
<head>Performances</head>
<p>Each production moves in its own way. Declare a &lt;performance&gt; in the front matter, and
  point a move to it with @perf.</p>
<stage type="entrance" who="#cook">Enter Cook.
  <move where="UL C" perf="#town"/>
  <move where="DR" perf="#tour"/>
</stage>
<p>Press 2 for the Tour, 1 for Town, and 0 for the play as written, which gives Cook no place at
  all.</p>
<p>A move without @perf holds in every performance.</p>
<move who="#ada" type="entrance" where="L"/>
</div>

<div type="scene" n="10" xml:id="speech">
<head>Inside a speech</head>
<p>A move stands where it happens, even in the middle of a line. There, without @who, it moves
  the speaker.</p>
<move who="#ada" type="entrance" where="UC"/>
<sp who="#ada">
  <speaker>Ada</speaker>
  <l>I cannot tell a lie.
    <move where="DC"/>
    I ate the cake.</l>
  <l>I can, however, run.</l>
  <move type="exit" where="DR"/>
</sp>
</div>

<div type="scene" n="11" xml:id="set">
<head>The set</head>
<p>exeunt reads the set from the words of a setting, and draws what it finds there.</p>
<stage type="setting">A kitchen. On the left, a door to the larder. A window, R. A table,
  C.</stage>
<stage>Cook comes in from the larder and goes to the window.</stage>
<p>A production changes the set with a &lt;tech&gt;. @corresp points to a &lt;place&gt; in the
  header, and @n gives the area.</p>
<tech type="prop" subtype="set" corresp="#stool" n="DR">Set stool down right.</tech>
<p>To strike a piece is to take it off.</p>
<tech type="prop" subtype="strike" corresp="#stool">Strike stool.</tech>
<p>You need not write these yourself. Try typing :set table UC, and then u to undo it.</p>
</div>

<div type="scene" n="12" xml:id="poses">
<head>Poses</head>
<p>The @subtype of a move gives a pose: sit, stand, kneel, lie or hide. With @where, they go
  there first.</p>
<move who="#ada #ben" type="entrance" where="R"/>
<move who="#ada" type="onStage" subtype="sit" where="#sofa"/>
<move who="#ben" type="onStage" subtype="kneel"/>
<p>"face" only turns someone, to a person or a place. A pose lasts until the next, or until they
  walk.</p>
<move who="#ben" type="onStage" subtype="face" toWhom="#ada"/>
<p>Try typing :block Ben hide UL, and then u. That is all the markup. Now six exercises.</p>
</div>
</div>

<div type="act" n="2">
<head>Exercises</head>

<div type="scene" n="1" xml:id="exercise-1">
<head>An entrance</head>
<p>Each exercise has a goal: a picture for your markup to reach. Step to the direction, press e,
  edit, save and leave the editor.</p>
<p>You work on a copy, whose name the markup pane shows. To start afresh, quit and delete
  it; it is normally in ~/.local/share/exeunt.</p>
<p>exeunt can only guess at this entrance. Give the direction a @type and a @who, or put a
  &lt;move/&gt; inside it: either will do.</p>
<stage>Enter Ada.</stage>
<stage type="goal"><stage who="#ada"/></stage>
</div>

<div type="scene" n="2" xml:id="exercise-2">
<head>The wrong side</head>
<p>The director, sitting in the audience, wants Ben in the near corner on her right. Mend
  @where.</p>
<move who="#ben" type="entrance" where="DR"/>
<!-- The goal's place is in character codes, so as not to give it away. -->
<stage type="goal">Ben in the near corner on the director's right<stage who="#ben" n="&#68;&#76;"/></stage>
</div>

<div type="scene" n="3" xml:id="exercise-3">
<head>A route</head>
<p>Add two moves to the second direction: send Ben off, and take Cook to DC by way of UL.</p>
<stage type="entrance" who="#ben #cook">Enter Ben and Cook.
  <move where="R"/>
</stage>
<stage type="business">The chase.
</stage>
<stage type="goal"><stage who="#cook" n="UL DC"/></stage>
</div>

<div type="scene" n="4" xml:id="exercise-4">
<head>Two mistakes</head>
<p>Ada should come on and reach the sofa, but this move has two mistakes. Press ! to see them,
  then mend both.</p>
<move who="#adda" type="entrance" where="L #soffa"/>
<stage type="goal"><stage who="#ada" n="#sofa"/></stage>
</div>

<div type="scene" n="5" xml:id="exercise-5">
<head>A piano</head>
<p>Declare a piano in the header, as the sofa is, in any area you like. Then send Ben to it.</p>
<move who="#ben" type="entrance" where="C"/>
<stage type="goal"><stage who="#ben" n="#piano"/></stage>
</div>

<div type="scene" n="6" xml:id="exercise-6">
<head>On tour</head>
<p>Cook enters UL in Town, but on the Tour she comes on at DR. Record both, and press 1 and 2 to
  compare them.</p>
<stage type="entrance" who="#cook">Enter Cook, with a new cake.
  <move where="UL"/>
</stage>
<stage type="goal" corresp="#town"><stage who="#cook" n="UL"/></stage>
<stage type="goal" corresp="#tour"><stage who="#cook" n="DR"/></stage>
<p>The end. Try exeunt --demo, or exeunt check on a play of your own. man exeunt-tei is the
  reference.</p>
</div>
</div>

</body>
</text>
</TEI>
