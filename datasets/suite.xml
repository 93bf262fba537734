<?xml version="1.0" encoding="UTF-8"?>
<!-- Written and labelled by a language model for this project; see README.md. -->
<entailment-corpus kind="pete" version="1">
  <pair id="1" entailment="NO" construction="subject-relative">
    <t>The chairman of the regional banks, who resigned on Tuesday after a stormy meeting, has refused to comment on the losses.</t>
    <h>The banks resigned.</h>
  </pair>
  <pair id="2" entailment="YES" construction="subject-relative">
    <t>The chairman of the regional banks, who resigned on Tuesday after a stormy meeting, has refused to comment on the losses.</t>
    <h>The chairman resigned.</h>
  </pair>
  <pair id="3" entailment="NO" construction="subject-relative">
    <t>A report on the bridges that carry most of the city's freight was quietly shelved last spring.</t>
    <h>The report carries freight.</h>
  </pair>
  <pair id="4" entailment="YES" construction="subject-relative">
    <t>A report on the bridges that carry most of the city's freight was quietly shelved last spring.</t>
    <h>The bridges carry freight.</h>
  </pair>
  <pair id="5" entailment="YES" construction="subject-relative">
    <t>She kept the letters from her grandfather, which smelled of tobacco and damp, in a tin under the stairs.</t>
    <h>The letters smelled of tobacco.</h>
  </pair>
  <pair id="6" entailment="NO" construction="subject-relative">
    <t>She kept the letters from her grandfather, which smelled of tobacco and damp, in a tin under the stairs.</t>
    <h>The grandfather smelled of tobacco.</h>
  </pair>
  <pair id="7" entailment="YES" construction="subject-relative">
    <t>Farmers in the valley who had borrowed heavily during the boom now face interest bills larger than their harvests.</t>
    <h>Farmers had borrowed heavily.</h>
  </pair>
  <pair id="8" entailment="NO" construction="subject-relative">
    <t>Farmers in the valley who had borrowed heavily during the boom now face interest bills larger than their harvests.</t>
    <h>The boom faces bills.</h>
  </pair>
  <pair id="9" entailment="NO" construction="subject-relative">
    <t>A man came to the door that evening who claimed to have known my mother in Lisbon.</t>
    <h>The door claimed something.</h>
  </pair>
  <pair id="10" entailment="YES" construction="subject-relative">
    <t>A man came to the door that evening who claimed to have known my mother in Lisbon.</t>
    <h>A man claimed something.</h>
  </pair>
  <pair id="11" entailment="NO" construction="subject-relative">
    <t>The novelist whose daughter runs the festival declined to read from his new book.</t>
    <h>The novelist runs the festival.</h>
  </pair>
  <pair id="12" entailment="YES" construction="subject-relative">
    <t>The novelist whose daughter runs the festival declined to read from his new book.</t>
    <h>The daughter runs the festival.</h>
  </pair>
  <pair id="13" entailment="YES" construction="object-relative">
    <t>The subsidies that the ministry promised to coastal towns before the election have still not arrived.</t>
    <h>The ministry promised the subsidies.</h>
  </pair>
  <pair id="14" entailment="NO" construction="object-relative">
    <t>The subsidies that the ministry promised to coastal towns before the election have still not arrived.</t>
    <h>The towns promised the subsidies.</h>
  </pair>
  <pair id="15" entailment="YES" construction="object-relative">
    <t>He sat for an hour beside the boat his father had built, watching the tide creep over the mud.</t>
    <h>The boat had been built.</h>
  </pair>
  <pair id="16" entailment="NO" construction="object-relative">
    <t>He sat for an hour beside the boat his father had built, watching the tide creep over the mud.</t>
    <h>The tide had been built.</h>
  </pair>
  <pair id="17" entailment="NO" construction="object-relative">
    <t>Most of the money the charity raised at its winter auction went to a clinic in the hills.</t>
    <h>The auction went to a clinic.</h>
  </pair>
  <pair id="18" entailment="YES" construction="object-relative">
    <t>Most of the money the charity raised at its winter auction went to a clinic in the hills.</t>
    <h>The charity raised the money.</h>
  </pair>
  <pair id="19" entailment="NO" construction="object-relative">
    <t>The witness whom the defence had spent three weeks tracing told the court nothing new.</t>
    <h>The defence had spent weeks tracing the court.</h>
  </pair>
  <pair id="20" entailment="YES" construction="object-relative">
    <t>The witness whom the defence had spent three weeks tracing told the court nothing new.</t>
    <h>The defence had spent weeks tracing the witness.</h>
  </pair>
  <pair id="21" entailment="YES" construction="object-relative">
    <t>Investors ignored the warnings about the currency that two of the bank's own economists had issued in March.</t>
    <h>The warnings had been issued.</h>
  </pair>
  <pair id="22" entailment="NO" construction="object-relative">
    <t>Investors ignored the warnings about the currency that two of the bank's own economists had issued in March.</t>
    <h>The investors had been ignored.</h>
  </pair>
  <pair id="23" entailment="YES" construction="object-relative">
    <t>The songs the old women sang while they mended the nets have never been written down.</t>
    <h>The women sang the songs.</h>
  </pair>
  <pair id="24" entailment="NO" construction="object-relative">
    <t>The songs the old women sang while they mended the nets have never been written down.</t>
    <h>The women mended the songs.</h>
  </pair>
  <pair id="25" entailment="YES" construction="reduced-relative">
    <t>Passengers stranded by the storm slept on benches in the terminal until the first ferry sailed at dawn.</t>
    <h>The storm stranded passengers.</h>
  </pair>
  <pair id="26" entailment="NO" construction="reduced-relative">
    <t>Passengers stranded by the storm slept on benches in the terminal until the first ferry sailed at dawn.</t>
    <h>The storm slept on benches.</h>
  </pair>
  <pair id="27" entailment="NO" construction="reduced-relative">
    <t>The soldiers marched across the frozen lake were never told where they were going.</t>
    <h>The soldiers told somebody something.</h>
  </pair>
  <pair id="28" entailment="YES" construction="reduced-relative">
    <t>The soldiers marched across the frozen lake were never told where they were going.</t>
    <h>Somebody marched the soldiers across the lake.</h>
  </pair>
  <pair id="29" entailment="NO" construction="reduced-relative">
    <t>A truck carrying steel pipes for the new refinery overturned on the coast road, blocking traffic for six hours.</t>
    <h>The refinery overturned.</h>
  </pair>
  <pair id="30" entailment="YES" construction="reduced-relative">
    <t>A truck carrying steel pipes for the new refinery overturned on the coast road, blocking traffic for six hours.</t>
    <h>A truck was carrying pipes.</h>
  </pair>
  <pair id="31" entailment="NO" construction="reduced-relative">
    <t>The documents seized in the raid on the warehouse show that the firm kept two sets of accounts.</t>
    <h>The warehouse was seized.</h>
  </pair>
  <pair id="32" entailment="YES" construction="reduced-relative">
    <t>The documents seized in the raid on the warehouse show that the firm kept two sets of accounts.</t>
    <h>The documents were seized.</h>
  </pair>
  <pair id="33" entailment="YES" construction="reduced-relative">
    <t>Tenants offered smaller flats by the council complained to the local newspaper.</t>
    <h>The council offered flats.</h>
  </pair>
  <pair id="34" entailment="NO" construction="reduced-relative">
    <t>Tenants offered smaller flats by the council complained to the local newspaper.</t>
    <h>Tenants offered flats to the council.</h>
  </pair>
  <pair id="35" entailment="NO" construction="reduced-relative">
    <t>The girl standing behind the old judge lifted a lantern, and the shadows ran up the wall.</t>
    <h>The judge lifted a lantern.</h>
  </pair>
  <pair id="36" entailment="YES" construction="reduced-relative">
    <t>The girl standing behind the old judge lifted a lantern, and the shadows ran up the wall.</t>
    <h>The girl was standing behind the judge.</h>
  </pair>
  <pair id="37" entailment="NO" construction="free-relative">
    <t>What the auditors found in the basement of the head office alarmed even the company's lawyers.</t>
    <h>The auditors found the lawyers.</h>
  </pair>
  <pair id="38" entailment="YES" construction="free-relative">
    <t>What the auditors found in the basement of the head office alarmed even the company's lawyers.</t>
    <h>The auditors found something in the basement.</h>
  </pair>
  <pair id="39" entailment="NO" construction="free-relative">
    <t>Whoever painted the ceiling of the chapel understood light better than the architect did.</t>
    <h>The chapel understood light.</h>
  </pair>
  <pair id="40" entailment="YES" construction="free-relative">
    <t>Whoever painted the ceiling of the chapel understood light better than the architect did.</t>
    <h>Somebody painted the ceiling.</h>
  </pair>
  <pair id="41" entailment="NO" construction="free-relative">
    <t>She gave what remained of the bread to the dog and went back to her sewing.</t>
    <h>The dog went back to the sewing.</h>
  </pair>
  <pair id="42" entailment="YES" construction="free-relative">
    <t>She gave what remained of the bread to the dog and went back to her sewing.</t>
    <h>She gave something to the dog.</h>
  </pair>
  <pair id="43" entailment="YES" construction="free-relative">
    <t>The committee will publish whatever the inspectors send it, the minister told reporters on Friday.</t>
    <h>The committee will publish something.</h>
  </pair>
  <pair id="44" entailment="NO" construction="free-relative">
    <t>The committee will publish whatever the inspectors send it, the minister told reporters on Friday.</t>
    <h>The committee will publish the inspectors.</h>
  </pair>
  <pair id="45" entailment="NO" construction="free-relative">
    <t>What the villagers feared most was a second flood before the harvest.</t>
    <h>The villagers feared the harvest.</h>
  </pair>
  <pair id="46" entailment="YES" construction="free-relative">
    <t>What the villagers feared most was a second flood before the harvest.</t>
    <h>The villagers feared a flood.</h>
  </pair>
  <pair id="47" entailment="YES" construction="infinitival-relative">
    <t>With three children to feed and a roof to mend, Agnes took the job at the cannery without asking about the wages.</t>
    <h>Somebody is to feed the children.</h>
  </pair>
  <pair id="48" entailment="NO" construction="infinitival-relative">
    <t>With three children to feed and a roof to mend, Agnes took the job at the cannery without asking about the wages.</t>
    <h>The children are to feed a roof.</h>
  </pair>
  <pair id="49" entailment="YES" construction="infinitival-relative">
    <t>The first runner to reach the summit was a postman from a village in the lowlands.</t>
    <h>A runner reached the summit.</h>
  </pair>
  <pair id="50" entailment="NO" construction="infinitival-relative">
    <t>The first runner to reach the summit was a postman from a village in the lowlands.</t>
    <h>The village reached the summit.</h>
  </pair>
  <pair id="51" entailment="YES" construction="infinitival-relative">
    <t>The new governor has a budget to balance and very few friends in the assembly.</t>
    <h>The governor is to balance a budget.</h>
  </pair>
  <pair id="52" entailment="NO" construction="infinitival-relative">
    <t>The new governor has a budget to balance and very few friends in the assembly.</t>
    <h>The governor is to balance friends.</h>
  </pair>
  <pair id="53" entailment="YES" construction="infinitival-relative">
    <t>He found a dry ledge to sleep on and pulled the blanket over his boots.</t>
    <h>He found a ledge.</h>
  </pair>
  <pair id="54" entailment="NO" construction="infinitival-relative">
    <t>He found a dry ledge to sleep on and pulled the blanket over his boots.</t>
    <h>He is to sleep on his boots.</h>
  </pair>
  <pair id="55" entailment="YES" construction="infinitival-relative">
    <t>The last witness to leave the courtroom dropped a glove on the steps.</t>
    <h>The witness left the courtroom.</h>
  </pair>
  <pair id="56" entailment="NO" construction="infinitival-relative">
    <t>The last witness to leave the courtroom dropped a glove on the steps.</t>
    <h>The courtroom dropped a glove.</h>
  </pair>
  <pair id="57" entailment="YES" construction="pied-piping">
    <t>The trust to which the widow left her paintings has sold half of them to pay for a new roof.</t>
    <h>The widow left her paintings to the trust.</h>
  </pair>
  <pair id="58" entailment="NO" construction="pied-piping">
    <t>The trust to which the widow left her paintings has sold half of them to pay for a new roof.</t>
    <h>The widow left the trust.</h>
  </pair>
  <pair id="59" entailment="NO" construction="pied-piping">
    <t>They reached the ridge from which the shepherds had first seen the smoke, and there they rested the horses.</t>
    <h>The horses had seen the smoke.</h>
  </pair>
  <pair id="60" entailment="YES" construction="pied-piping">
    <t>They reached the ridge from which the shepherds had first seen the smoke, and there they rested the horses.</t>
    <h>The shepherds had seen the smoke from the ridge.</h>
  </pair>
  <pair id="61" entailment="YES" construction="pied-piping">
    <t>The surgeon with whom she had trained in Glasgow wrote a furious letter to the board.</t>
    <h>She had trained with the surgeon.</h>
  </pair>
  <pair id="62" entailment="NO" construction="pied-piping">
    <t>The surgeon with whom she had trained in Glasgow wrote a furious letter to the board.</t>
    <h>She had trained the surgeon.</h>
  </pair>
  <pair id="63" entailment="NO" construction="pied-piping">
    <t>Regulators are examining the contracts under which the utility buys gas from its parent company.</t>
    <h>The utility buys the contracts.</h>
  </pair>
  <pair id="64" entailment="YES" construction="pied-piping">
    <t>Regulators are examining the contracts under which the utility buys gas from its parent company.</t>
    <h>The utility buys gas under the contracts.</h>
  </pair>
  <pair id="65" entailment="NO" construction="pied-piping">
    <t>The ship carried forty crates, several of which contained rifles wrapped in oilcloth.</t>
    <h>The oilcloth contained crates.</h>
  </pair>
  <pair id="66" entailment="YES" construction="pied-piping">
    <t>The ship carried forty crates, several of which contained rifles wrapped in oilcloth.</t>
    <h>Some crates contained rifles.</h>
  </pair>
  <pair id="67" entailment="NO" construction="stranded-preposition">
    <t>The house that the twins grew up in was pulled down to make room for a bus station.</t>
    <h>The twins grew the house.</h>
  </pair>
  <pair id="68" entailment="YES" construction="stranded-preposition">
    <t>The house that the twins grew up in was pulled down to make room for a bus station.</t>
    <h>The twins grew up in the house.</h>
  </pair>
  <pair id="69" entailment="YES" construction="stranded-preposition">
    <t>Nobody at the ministry could find the memo the senator had referred to in her speech.</t>
    <h>The senator had referred to the memo.</h>
  </pair>
  <pair id="70" entailment="NO" construction="stranded-preposition">
    <t>Nobody at the ministry could find the memo the senator had referred to in her speech.</t>
    <h>The senator had referred to the ministry.</h>
  </pair>
  <pair id="71" entailment="NO" construction="stranded-preposition">
    <t>The knife he cut the rope with lay in the grass, still wet from the river.</t>
    <h>He cut the knife.</h>
  </pair>
  <pair id="72" entailment="YES" construction="stranded-preposition">
    <t>The knife he cut the rope with lay in the grass, still wet from the river.</t>
    <h>He cut the rope with the knife.</h>
  </pair>
  <pair id="73" entailment="YES" construction="stranded-preposition">
    <t>The pension fund that thousands of miners depend on lost a fifth of its value last year.</t>
    <h>Miners depend on the fund.</h>
  </pair>
  <pair id="74" entailment="NO" construction="stranded-preposition">
    <t>The pension fund that thousands of miners depend on lost a fifth of its value last year.</t>
    <h>Miners lost the value.</h>
  </pair>
  <pair id="75" entailment="YES" construction="stranded-preposition">
    <t>That old piano has been played on by three generations of reluctant children.</t>
    <h>Children have played on the piano.</h>
  </pair>
  <pair id="76" entailment="NO" construction="stranded-preposition">
    <t>That old piano has been played on by three generations of reluctant children.</t>
    <h>The piano has played on children.</h>
  </pair>
  <pair id="77" entailment="YES" construction="embedded-extraction">
    <t>The painting that the dealer knew the museum had rejected sold for a record sum in Geneva.</t>
    <h>The museum had rejected the painting.</h>
  </pair>
  <pair id="78" entailment="NO" construction="embedded-extraction">
    <t>The painting that the dealer knew the museum had rejected sold for a record sum in Geneva.</t>
    <h>The museum had rejected the dealer.</h>
  </pair>
  <pair id="79" entailment="YES" construction="embedded-extraction">
    <t>Police have released the driver who they now admit was asleep in another town at the time.</t>
    <h>The driver was asleep.</h>
  </pair>
  <pair id="80" entailment="NO" construction="embedded-extraction">
    <t>Police have released the driver who they now admit was asleep in another town at the time.</t>
    <h>The police were asleep.</h>
  </pair>
  <pair id="81" entailment="YES" construction="embedded-extraction">
    <t>The bridge which engineers discovered had been rusting for decades will close on Monday.</t>
    <h>The bridge had been rusting.</h>
  </pair>
  <pair id="82" entailment="NO" construction="embedded-extraction">
    <t>The bridge which engineers discovered had been rusting for decades will close on Monday.</t>
    <h>The engineers had been rusting.</h>
  </pair>
  <pair id="83" entailment="YES" construction="embedded-extraction">
    <t>She finally opened the parcel she had forgotten her brother had sent from Nairobi.</t>
    <h>Her brother had sent the parcel.</h>
  </pair>
  <pair id="84" entailment="NO" construction="embedded-extraction">
    <t>She finally opened the parcel she had forgotten her brother had sent from Nairobi.</t>
    <h>She had forgotten her brother.</h>
  </pair>
  <pair id="85" entailment="YES" construction="embedded-extraction">
    <t>The reforms that the premier managed to persuade parliament to adopt cost him the next election.</t>
    <h>Parliament adopted the reforms.</h>
  </pair>
  <pair id="86" entailment="NO" construction="embedded-extraction">
    <t>The reforms that the premier managed to persuade parliament to adopt cost him the next election.</t>
    <h>The premier adopted parliament.</h>
  </pair>
  <pair id="87" entailment="NO" construction="question">
    <t>Which of the two contracts did the board approve at its meeting in October?</t>
    <h>The contracts approved the board.</h>
  </pair>
  <pair id="88" entailment="YES" construction="question">
    <t>Which of the two contracts did the board approve at its meeting in October?</t>
    <h>The board approved something.</h>
  </pair>
  <pair id="89" entailment="YES" construction="question">
    <t>What did the fisherman pull out of the harbour that frightened the children so badly?</t>
    <h>The fisherman pulled something out of the harbour.</h>
  </pair>
  <pair id="90" entailment="NO" construction="question">
    <t>What did the fisherman pull out of the harbour that frightened the children so badly?</t>
    <h>The fisherman pulled the children.</h>
  </pair>
  <pair id="91" entailment="NO" construction="question">
    <t>Reporters kept asking which minister the lobbyist had visited on the night before the vote.</t>
    <h>A minister had visited the lobbyist.</h>
  </pair>
  <pair id="92" entailment="YES" construction="question">
    <t>Reporters kept asking which minister the lobbyist had visited on the night before the vote.</t>
    <h>The lobbyist had visited a minister.</h>
  </pair>
  <pair id="93" entailment="YES" construction="question">
    <t>Who did your aunt sell the orchard to after the war?</t>
    <h>Your aunt sold the orchard to somebody.</h>
  </pair>
  <pair id="94" entailment="NO" construction="question">
    <t>Who did your aunt sell the orchard to after the war?</t>
    <h>Somebody sold your aunt.</h>
  </pair>
  <pair id="95" entailment="NO" construction="question">
    <t>How many sheep did the wolves kill during that long winter?</t>
    <h>The sheep killed the wolves.</h>
  </pair>
  <pair id="96" entailment="YES" construction="question">
    <t>How many sheep did the wolves kill during that long winter?</t>
    <h>The wolves killed sheep.</h>
  </pair>
  <pair id="97" entailment="YES" construction="cleft">
    <t>It was the night porter who noticed the smoke and woke the guests on the top floor.</t>
    <h>The porter noticed the smoke.</h>
  </pair>
  <pair id="98" entailment="NO" construction="cleft">
    <t>It was the night porter who noticed the smoke and woke the guests on the top floor.</t>
    <h>The smoke woke the guests.</h>
  </pair>
  <pair id="99" entailment="NO" construction="cleft">
    <t>It was the cheaper engine that the airline chose, despite the advice of its own mechanics.</t>
    <h>The engine chose the airline.</h>
  </pair>
  <pair id="100" entailment="YES" construction="cleft">
    <t>It was the cheaper engine that the airline chose, despite the advice of its own mechanics.</t>
    <h>The airline chose the engine.</h>
  </pair>
  <pair id="101" entailment="NO" construction="cleft">
    <t>What the drought destroyed was the barley, though the wheat suffered too.</t>
    <h>The barley destroyed the wheat.</h>
  </pair>
  <pair id="102" entailment="YES" construction="cleft">
    <t>What the drought destroyed was the barley, though the wheat suffered too.</t>
    <h>The drought destroyed the barley.</h>
  </pair>
  <pair id="103" entailment="YES" construction="cleft">
    <t>It was in the attic that Miriam found the deeds to the farm.</t>
    <h>Miriam found the deeds in the attic.</h>
  </pair>
  <pair id="104" entailment="NO" construction="cleft">
    <t>It was in the attic that Miriam found the deeds to the farm.</t>
    <h>Miriam found the attic.</h>
  </pair>
  <pair id="105" entailment="YES" construction="cleft">
    <t>It is the small suppliers, not the supermarkets, that bear the cost of these delays.</t>
    <h>The suppliers bear the cost.</h>
  </pair>
  <pair id="106" entailment="NO" construction="cleft">
    <t>It is the small suppliers, not the supermarkets, that bear the cost of these delays.</t>
    <h>The supermarkets bear the cost.</h>
  </pair>
  <pair id="107" entailment="NO" construction="topicalisation">
    <t>The silver she sold at once, but the books she kept until the end of her life.</t>
    <h>The books kept something.</h>
  </pair>
  <pair id="108" entailment="YES" construction="topicalisation">
    <t>The silver she sold at once, but the books she kept until the end of her life.</t>
    <h>She kept the books.</h>
  </pair>
  <pair id="109" entailment="NO" construction="topicalisation">
    <t>To his youngest son the miller left a cat and a pair of boots.</t>
    <h>The son left a cat to the miller.</h>
  </pair>
  <pair id="110" entailment="YES" construction="topicalisation">
    <t>To his youngest son the miller left a cat and a pair of boots.</t>
    <h>The miller left a cat to his son.</h>
  </pair>
  <pair id="111" entailment="YES" construction="topicalisation">
    <t>That mistake the general never repeated, although he made plenty of others.</t>
    <h>The general never repeated that mistake.</h>
  </pair>
  <pair id="112" entailment="NO" construction="topicalisation">
    <t>That mistake the general never repeated, although he made plenty of others.</t>
    <h>That mistake never repeated the general.</h>
  </pair>
  <pair id="113" entailment="YES" construction="topicalisation">
    <t>Down the hill came the brewer's cart, scattering hens and children before it.</t>
    <h>The cart came down the hill.</h>
  </pair>
  <pair id="114" entailment="NO" construction="topicalisation">
    <t>Down the hill came the brewer's cart, scattering hens and children before it.</t>
    <h>The hill came down.</h>
  </pair>
  <pair id="115" entailment="NO" construction="topicalisation">
    <t>Among the survivors was a cook who had signed on only two days before the voyage.</t>
    <h>The survivors had signed on.</h>
  </pair>
  <pair id="116" entailment="YES" construction="topicalisation">
    <t>Among the survivors was a cook who had signed on only two days before the voyage.</t>
    <h>A cook was among the survivors.</h>
  </pair>
  <pair id="117" entailment="YES" construction="quotative-inversion">
    <t>"The harvest will be late again," said the foreman, wiping his hands on a rag.</t>
    <h>The foreman said something.</h>
  </pair>
  <pair id="118" entailment="NO" construction="quotative-inversion">
    <t>"The harvest will be late again," said the foreman, wiping his hands on a rag.</t>
    <h>The harvest said something.</h>
  </pair>
  <pair id="119" entailment="NO" construction="quotative-inversion">
    <t>"We have lost the northern market," admitted Helen Okafor, the company's finance director.</t>
    <h>Somebody admitted Helen Okafor.</h>
  </pair>
  <pair id="120" entailment="YES" construction="quotative-inversion">
    <t>"We have lost the northern market," admitted Helen Okafor, the company's finance director.</t>
    <h>Helen Okafor admitted something.</h>
  </pair>
  <pair id="121" entailment="YES" construction="quotative-inversion">
    <t>Prices will keep rising until the spring, predicts a survey of wholesalers published yesterday.</t>
    <h>A survey predicts something.</h>
  </pair>
  <pair id="122" entailment="NO" construction="quotative-inversion">
    <t>Prices will keep rising until the spring, predicts a survey of wholesalers published yesterday.</t>
    <h>The spring predicts a survey.</h>
  </pair>
  <pair id="123" entailment="NO" construction="quotative-inversion">
    <t>"Close the gate, Thomas," whispered the old woman from the darkness of the porch.</t>
    <h>Thomas whispered something.</h>
  </pair>
  <pair id="124" entailment="YES" construction="quotative-inversion">
    <t>"Close the gate, Thomas," whispered the old woman from the darkness of the porch.</t>
    <h>The woman whispered something.</h>
  </pair>
  <pair id="125" entailment="NO" construction="quotative-inversion">
    <t>The strike, warned the mayor, could empty the city's shops within a week.</t>
    <h>The strike warned the mayor.</h>
  </pair>
  <pair id="126" entailment="YES" construction="quotative-inversion">
    <t>The strike, warned the mayor, could empty the city's shops within a week.</t>
    <h>The mayor warned that the strike could empty the shops.</h>
  </pair>
  <pair id="127" entailment="YES" construction="right-node-raising">
    <t>The union welcomed, and the employers bitterly opposed, the new limit on weekend shifts.</t>
    <h>The union welcomed the limit.</h>
  </pair>
  <pair id="128" entailment="NO" construction="right-node-raising">
    <t>The union welcomed, and the employers bitterly opposed, the new limit on weekend shifts.</t>
    <h>The union welcomed the employers.</h>
  </pair>
  <pair id="129" entailment="YES" construction="right-node-raising">
    <t>Her mother grew and her aunts sold the best peaches in the county.</t>
    <h>Her mother grew peaches.</h>
  </pair>
  <pair id="130" entailment="NO" construction="right-node-raising">
    <t>Her mother grew and her aunts sold the best peaches in the county.</t>
    <h>Her mother grew her aunts.</h>
  </pair>
  <pair id="131" entailment="YES" construction="right-node-raising">
    <t>The agency has long relied on, and often paid for, information from fishermen along the border.</t>
    <h>The agency has relied on information.</h>
  </pair>
  <pair id="132" entailment="NO" construction="right-node-raising">
    <t>The agency has long relied on, and often paid for, information from fishermen along the border.</t>
    <h>The agency has paid for fishermen.</h>
  </pair>
  <pair id="133" entailment="NO" construction="right-node-raising">
    <t>Critics admired but audiences largely ignored his last three films.</t>
    <h>Critics admired audiences.</h>
  </pair>
  <pair id="134" entailment="YES" construction="right-node-raising">
    <t>Critics admired but audiences largely ignored his last three films.</t>
    <h>Critics admired his films.</h>
  </pair>
  <pair id="135" entailment="NO" construction="right-node-raising">
    <t>The senate drafted, and the president reluctantly signed, a bill that doubles the tax on diesel.</t>
    <h>The senate signed a bill.</h>
  </pair>
  <pair id="136" entailment="YES" construction="right-node-raising">
    <t>The senate drafted, and the president reluctantly signed, a bill that doubles the tax on diesel.</t>
    <h>The senate drafted a bill.</h>
  </pair>
  <pair id="137" entailment="NO" construction="gapping">
    <t>The elder sister inherited the mill, and the younger sister the debts.</t>
    <h>The elder sister inherited the debts.</h>
  </pair>
  <pair id="138" entailment="YES" construction="gapping">
    <t>The elder sister inherited the mill, and the younger sister the debts.</t>
    <h>The younger sister inherited the debts.</h>
  </pair>
  <pair id="139" entailment="YES" construction="gapping">
    <t>France sent two frigates to the gulf, and Italy a hospital ship.</t>
    <h>Italy sent a ship.</h>
  </pair>
  <pair id="140" entailment="NO" construction="gapping">
    <t>France sent two frigates to the gulf, and Italy a hospital ship.</t>
    <h>France sent a ship.</h>
  </pair>
  <pair id="141" entailment="YES" construction="gapping">
    <t>Martin ordered the trout and his wife the lamb, and neither spoke until the coffee came.</t>
    <h>His wife ordered the lamb.</h>
  </pair>
  <pair id="142" entailment="NO" construction="gapping">
    <t>Martin ordered the trout and his wife the lamb, and neither spoke until the coffee came.</t>
    <h>Martin ordered his wife.</h>
  </pair>
  <pair id="143" entailment="YES" construction="gapping">
    <t>Exports rose by four percent in the quarter, and imports by nine percent.</t>
    <h>Imports rose.</h>
  </pair>
  <pair id="144" entailment="NO" construction="gapping">
    <t>Exports rose by four percent in the quarter, and imports by nine percent.</t>
    <h>The quarter rose.</h>
  </pair>
  <pair id="145" entailment="NO" construction="gapping">
    <t>In the mornings the boys studied Latin, and the girls geometry.</t>
    <h>The boys studied the girls.</h>
  </pair>
  <pair id="146" entailment="YES" construction="gapping">
    <t>In the mornings the boys studied Latin, and the girls geometry.</t>
    <h>The girls studied geometry.</h>
  </pair>
  <pair id="147" entailment="NO" construction="shared-subject">
    <t>The captain read the telegram from the owners twice, folded it carefully and walked out onto the bridge.</t>
    <h>The owners walked onto the bridge.</h>
  </pair>
  <pair id="148" entailment="YES" construction="shared-subject">
    <t>The captain read the telegram from the owners twice, folded it carefully and walked out onto the bridge.</t>
    <h>The captain walked onto the bridge.</h>
  </pair>
  <pair id="149" entailment="YES" construction="shared-subject">
    <t>The company closed two plants that made tractor parts and dismissed its chief executive.</t>
    <h>The company dismissed its executive.</h>
  </pair>
  <pair id="150" entailment="NO" construction="shared-subject">
    <t>The company closed two plants that made tractor parts and dismissed its chief executive.</t>
    <h>The parts dismissed the executive.</h>
  </pair>
  <pair id="151" entailment="NO" construction="shared-subject">
    <t>She heard the dog barking in the yard but did not get up from her chair.</t>
    <h>The dog did not get up.</h>
  </pair>
  <pair id="152" entailment="YES" construction="shared-subject">
    <t>She heard the dog barking in the yard but did not get up from her chair.</t>
    <h>She did not get up.</h>
  </pair>
  <pair id="153" entailment="NO" construction="shared-subject">
    <t>Rescuers dug through the night with shovels borrowed from nearby farms and found two children alive.</t>
    <h>The farms found children.</h>
  </pair>
  <pair id="154" entailment="YES" construction="shared-subject">
    <t>Rescuers dug through the night with shovels borrowed from nearby farms and found two children alive.</t>
    <h>Rescuers found children.</h>
  </pair>
  <pair id="155" entailment="NO" construction="shared-subject">
    <t>The bill passed the lower house in June but was rejected by the senate after a month of argument.</t>
    <h>The senate rejected the house.</h>
  </pair>
  <pair id="156" entailment="YES" construction="shared-subject">
    <t>The bill passed the lower house in June but was rejected by the senate after a month of argument.</t>
    <h>The senate rejected the bill.</h>
  </pair>
  <pair id="157" entailment="NO" construction="shared-subject">
    <t>The thief climbed the wall while the guards played cards, and vanished into the orchard.</t>
    <h>The cards vanished.</h>
  </pair>
  <pair id="158" entailment="YES" construction="shared-subject">
    <t>The thief climbed the wall while the guards played cards, and vanished into the orchard.</t>
    <h>The thief vanished.</h>
  </pair>
  <pair id="159" entailment="NO" construction="shared-object">
    <t>Volunteers collected, washed and sorted nearly four tons of clothing for the flood victims.</t>
    <h>Volunteers washed the victims.</h>
  </pair>
  <pair id="160" entailment="YES" construction="shared-object">
    <t>Volunteers collected, washed and sorted nearly four tons of clothing for the flood victims.</t>
    <h>Volunteers washed clothing.</h>
  </pair>
  <pair id="161" entailment="YES" construction="shared-object">
    <t>The firm designs and builds turbines, and its sister company installs them.</t>
    <h>The firm designs turbines.</h>
  </pair>
  <pair id="162" entailment="NO" construction="shared-object">
    <t>The firm designs and builds turbines, and its sister company installs them.</t>
    <h>The firm designs its company.</h>
  </pair>
  <pair id="163" entailment="YES" construction="shared-object">
    <t>He sighed and opened the ledger that had ruined his father.</t>
    <h>He opened the ledger.</h>
  </pair>
  <pair id="164" entailment="NO" construction="shared-object">
    <t>He sighed and opened the ledger that had ruined his father.</t>
    <h>He sighed the ledger.</h>
  </pair>
  <pair id="165" entailment="YES" construction="shared-object">
    <t>Customs officers stopped and searched a van belonging to a florist from Antwerp.</t>
    <h>Officers stopped a van.</h>
  </pair>
  <pair id="166" entailment="NO" construction="shared-object">
    <t>Customs officers stopped and searched a van belonging to a florist from Antwerp.</t>
    <h>Officers searched a florist.</h>
  </pair>
  <pair id="167" entailment="NO" construction="shared-object">
    <t>The storm tore the roofs from a school and a library and flooded the market square.</t>
    <h>The school flooded the square.</h>
  </pair>
  <pair id="168" entailment="YES" construction="shared-object">
    <t>The storm tore the roofs from a school and a library and flooded the market square.</t>
    <h>The storm tore the roofs from a library.</h>
  </pair>
  <pair id="169" entailment="NO" construction="shared-modifier">
    <t>In the autumn of that year the family sold the shop and moved to the coast.</t>
    <h>The family sold the coast.</h>
  </pair>
  <pair id="170" entailment="YES" construction="shared-modifier">
    <t>In the autumn of that year the family sold the shop and moved to the coast.</t>
    <h>The family moved in the autumn.</h>
  </pair>
  <pair id="171" entailment="YES" construction="shared-modifier">
    <t>The market sells fresh fish and vegetables, all of it brought in before sunrise.</t>
    <h>The market sells vegetables.</h>
  </pair>
  <pair id="172" entailment="NO" construction="shared-modifier">
    <t>The market sells fresh fish and vegetables, all of it brought in before sunrise.</t>
    <h>The fish sells vegetables.</h>
  </pair>
  <pair id="173" entailment="YES" construction="shared-modifier">
    <t>Teachers and nurses from the northern provinces marched on the capital on Saturday.</t>
    <h>Teachers marched on the capital on Saturday.</h>
  </pair>
  <pair id="174" entailment="NO" construction="shared-modifier">
    <t>Teachers and nurses from the northern provinces marched on the capital on Saturday.</t>
    <h>The provinces marched on the capital.</h>
  </pair>
  <pair id="175" entailment="YES" construction="shared-modifier">
    <t>Under the new law, landlords must register their properties and publish their rents.</t>
    <h>Landlords must publish their rents under the law.</h>
  </pair>
  <pair id="176" entailment="NO" construction="shared-modifier">
    <t>Under the new law, landlords must register their properties and publish their rents.</t>
    <h>The properties must publish their rents.</h>
  </pair>
  <pair id="177" entailment="NO" construction="shared-modifier">
    <t>He wore a red scarf and carried boots that had belonged to his uncle.</t>
    <h>The boots were red.</h>
  </pair>
  <pair id="178" entailment="YES" construction="shared-modifier">
    <t>He wore a red scarf and carried boots that had belonged to his uncle.</t>
    <h>The scarf was red.</h>
  </pair>
  <pair id="179" entailment="YES" construction="control">
    <t>The board persuaded the founder to sell his remaining shares before the merger was announced.</t>
    <h>The founder sold his shares.</h>
  </pair>
  <pair id="180" entailment="NO" construction="control">
    <t>The board persuaded the founder to sell his remaining shares before the merger was announced.</t>
    <h>The board sold the shares.</h>
  </pair>
  <pair id="181" entailment="YES" construction="control">
    <t>After months of delay the contractor managed to finish the tunnel without help from the army.</t>
    <h>The contractor finished the tunnel.</h>
  </pair>
  <pair id="182" entailment="NO" construction="control">
    <t>After months of delay the contractor managed to finish the tunnel without help from the army.</t>
    <h>The army finished the tunnel.</h>
  </pair>
  <pair id="183" entailment="YES" construction="control">
    <t>Clara promised her father to write every week, and for a year she did.</t>
    <h>Clara was to write.</h>
  </pair>
  <pair id="184" entailment="NO" construction="control">
    <t>Clara promised her father to write every week, and for a year she did.</t>
    <h>Her father was to write.</h>
  </pair>
  <pair id="185" entailment="YES" construction="control">
    <t>The court forced the newspaper to reveal the name of its source inside the police.</t>
    <h>The newspaper revealed the name.</h>
  </pair>
  <pair id="186" entailment="NO" construction="control">
    <t>The court forced the newspaper to reveal the name of its source inside the police.</t>
    <h>The court revealed the name.</h>
  </pair>
  <pair id="187" entailment="NO" construction="control">
    <t>The pilot remembered to warn the passengers sitting near the wing about the noise.</t>
    <h>The wing warned the passengers.</h>
  </pair>
  <pair id="188" entailment="YES" construction="control">
    <t>The pilot remembered to warn the passengers sitting near the wing about the noise.</t>
    <h>The pilot warned the passengers.</h>
  </pair>
  <pair id="189" entailment="YES" construction="control">
    <t>The ministry has ordered importers of poultry to destroy their stocks by Friday.</t>
    <h>Importers are to destroy their stocks.</h>
  </pair>
  <pair id="190" entailment="NO" construction="control">
    <t>The ministry has ordered importers of poultry to destroy their stocks by Friday.</t>
    <h>The ministry is to destroy the stocks.</h>
  </pair>
  <pair id="191" entailment="YES" construction="raising">
    <t>The price of copper, which had been falling since May, began to recover when the mines reopened.</t>
    <h>The price began to recover.</h>
  </pair>
  <pair id="192" entailment="NO" construction="raising">
    <t>The price of copper, which had been falling since May, began to recover when the mines reopened.</t>
    <h>The mines began to recover.</h>
  </pair>
  <pair id="193" entailment="NO" construction="raising">
    <t>The stranger in the grey coat turned out to own half the village.</t>
    <h>The coat owned half the village.</h>
  </pair>
  <pair id="194" entailment="YES" construction="raising">
    <t>The stranger in the grey coat turned out to own half the village.</t>
    <h>The stranger owned half the village.</h>
  </pair>
  <pair id="195" entailment="YES" construction="raising">
    <t>Sales of the cheaper model continued to grow even as the economy shrank.</t>
    <h>Sales grew.</h>
  </pair>
  <pair id="196" entailment="NO" construction="raising">
    <t>Sales of the cheaper model continued to grow even as the economy shrank.</t>
    <h>The economy grew.</h>
  </pair>
  <pair id="197" entailment="YES" construction="raising">
    <t>Investigators proved the signature on the will to be a forgery.</t>
    <h>The signature was a forgery.</h>
  </pair>
  <pair id="198" entailment="NO" construction="raising">
    <t>Investigators proved the signature on the will to be a forgery.</t>
    <h>The investigators were a forgery.</h>
  </pair>
  <pair id="199" entailment="YES" construction="raising">
    <t>A neighbour of the accused happened to see the van leave the yard at midnight.</t>
    <h>A neighbour saw the van.</h>
  </pair>
  <pair id="200" entailment="NO" construction="raising">
    <t>A neighbour of the accused happened to see the van leave the yard at midnight.</t>
    <h>The accused saw the van.</h>
  </pair>
  <pair id="201" entailment="YES" construction="tough-movement">
    <t>The old dialect is hard for the younger islanders to understand.</t>
    <h>Understanding the dialect is hard.</h>
  </pair>
  <pair id="202" entailment="NO" construction="tough-movement">
    <t>The old dialect is hard for the younger islanders to understand.</t>
    <h>The dialect understands the islanders.</h>
  </pair>
  <pair id="203" entailment="YES" construction="tough-movement">
    <t>These stains are almost impossible to remove once the cloth has dried.</t>
    <h>It is almost impossible to remove these stains.</h>
  </pair>
  <pair id="204" entailment="NO" construction="tough-movement">
    <t>These stains are almost impossible to remove once the cloth has dried.</t>
    <h>It is almost impossible to remove the cloth.</h>
  </pair>
  <pair id="205" entailment="NO" construction="tough-movement">
    <t>The new director proved easy to please, which surprised the actors.</t>
    <h>It was easy to please the actors.</h>
  </pair>
  <pair id="206" entailment="YES" construction="tough-movement">
    <t>The new director proved easy to please, which surprised the actors.</t>
    <h>It was easy to please the director.</h>
  </pair>
  <pair id="207" entailment="YES" construction="tough-movement">
    <t>The path along the cliffs was dangerous for the mules to follow after rain.</t>
    <h>It was dangerous to follow the path.</h>
  </pair>
  <pair id="208" entailment="NO" construction="tough-movement">
    <t>The path along the cliffs was dangerous for the mules to follow after rain.</t>
    <h>The path followed the mules.</h>
  </pair>
  <pair id="209" entailment="YES" construction="tough-movement">
    <t>The treaty will be difficult for the coalition to defend in parliament.</t>
    <h>Defending the treaty will be difficult.</h>
  </pair>
  <pair id="210" entailment="NO" construction="tough-movement">
    <t>The treaty will be difficult for the coalition to defend in parliament.</t>
    <h>Defending the coalition will be difficult.</h>
  </pair>
  <pair id="211" entailment="NO" construction="small-clause">
    <t>The jury found the driver of the second lorry guilty after only an hour.</t>
    <h>The jury was found guilty.</h>
  </pair>
  <pair id="212" entailment="YES" construction="small-clause">
    <t>The jury found the driver of the second lorry guilty after only an hour.</t>
    <h>The driver was found guilty.</h>
  </pair>
  <pair id="213" entailment="YES" construction="small-clause">
    <t>From the kitchen window she watched the boys drag the sledge up the hill.</t>
    <h>The boys dragged the sledge.</h>
  </pair>
  <pair id="214" entailment="NO" construction="small-clause">
    <t>From the kitchen window she watched the boys drag the sledge up the hill.</t>
    <h>She dragged the sledge.</h>
  </pair>
  <pair id="215" entailment="NO" construction="small-clause">
    <t>The members elected a retired vet treasurer of the society.</t>
    <h>The society was elected treasurer.</h>
  </pair>
  <pair id="216" entailment="YES" construction="small-clause">
    <t>The members elected a retired vet treasurer of the society.</t>
    <h>A vet was elected treasurer.</h>
  </pair>
  <pair id="217" entailment="NO" construction="small-clause">
    <t>The long drought left the wells dry and the farmers desperate.</t>
    <h>The drought was desperate.</h>
  </pair>
  <pair id="218" entailment="YES" construction="small-clause">
    <t>The long drought left the wells dry and the farmers desperate.</t>
    <h>The wells were dry.</h>
  </pair>
  <pair id="219" entailment="YES" construction="small-clause">
    <t>With the harbour frozen, the islanders had to carry their supplies across the ice.</t>
    <h>The harbour was frozen.</h>
  </pair>
  <pair id="220" entailment="NO" construction="small-clause">
    <t>With the harbour frozen, the islanders had to carry their supplies across the ice.</t>
    <h>The supplies were frozen.</h>
  </pair>
  <pair id="221" entailment="YES" construction="participle">
    <t>Clutching the letter from the bank, Daniel ran across the square to his sister's shop.</t>
    <h>Daniel clutched the letter.</h>
  </pair>
  <pair id="222" entailment="NO" construction="participle">
    <t>Clutching the letter from the bank, Daniel ran across the square to his sister's shop.</t>
    <h>The bank ran across the square.</h>
  </pair>
  <pair id="223" entailment="YES" construction="participle">
    <t>Weakened by years of civil war, the government accepted the terms that the lenders dictated.</t>
    <h>War weakened the government.</h>
  </pair>
  <pair id="224" entailment="NO" construction="participle">
    <t>Weakened by years of civil war, the government accepted the terms that the lenders dictated.</t>
    <h>War weakened the lenders.</h>
  </pair>
  <pair id="225" entailment="YES" construction="participle">
    <t>The river burst its banks on Sunday night, flooding dozens of cellars in the old town.</t>
    <h>The river flooded cellars.</h>
  </pair>
  <pair id="226" entailment="NO" construction="participle">
    <t>The river burst its banks on Sunday night, flooding dozens of cellars in the old town.</t>
    <h>The cellars burst the banks.</h>
  </pair>
  <pair id="227" entailment="YES" construction="participle">
    <t>Having sold the last of the cattle, the brothers locked the barn and drove to the city.</t>
    <h>The brothers sold the cattle.</h>
  </pair>
  <pair id="228" entailment="NO" construction="participle">
    <t>Having sold the last of the cattle, the brothers locked the barn and drove to the city.</t>
    <h>The cattle locked the barn.</h>
  </pair>
  <pair id="229" entailment="YES" construction="participle">
    <t>Built by monks in the twelfth century, the tower still guides boats into the estuary.</t>
    <h>Monks built the tower.</h>
  </pair>
  <pair id="230" entailment="NO" construction="participle">
    <t>Built by monks in the twelfth century, the tower still guides boats into the estuary.</t>
    <h>Monks built the boats.</h>
  </pair>
  <pair id="231" entailment="NO" construction="gerund">
    <t>The minister admitted taking money from a builder who wanted the contract.</t>
    <h>The builder took money.</h>
  </pair>
  <pair id="232" entailment="YES" construction="gerund">
    <t>The minister admitted taking money from a builder who wanted the contract.</t>
    <h>The minister took money.</h>
  </pair>
  <pair id="233" entailment="NO" construction="gerund">
    <t>By cutting its fares, the railway won back thousands of commuters from the bus companies.</t>
    <h>The commuters cut the fares.</h>
  </pair>
  <pair id="234" entailment="YES" construction="gerund">
    <t>By cutting its fares, the railway won back thousands of commuters from the bus companies.</t>
    <h>The railway cut its fares.</h>
  </pair>
  <pair id="235" entailment="NO" construction="gerund">
    <t>After burying the dog under the pear tree, the old man sat on the step until dark.</t>
    <h>The dog sat on the step.</h>
  </pair>
  <pair id="236" entailment="YES" construction="gerund">
    <t>After burying the dog under the pear tree, the old man sat on the step until dark.</t>
    <h>The man buried the dog.</h>
  </pair>
  <pair id="237" entailment="YES" construction="gerund">
    <t>The coach thanked the goalkeeper for saving two penalties in the final.</t>
    <h>The goalkeeper saved penalties.</h>
  </pair>
  <pair id="238" entailment="NO" construction="gerund">
    <t>The coach thanked the goalkeeper for saving two penalties in the final.</t>
    <h>The coach saved penalties.</h>
  </pair>
  <pair id="239" entailment="YES" construction="gerund">
    <t>Nora's leaving the firm so suddenly upset the clients more than the partners.</t>
    <h>Nora left the firm.</h>
  </pair>
  <pair id="240" entailment="NO" construction="gerund">
    <t>Nora's leaving the firm so suddenly upset the clients more than the partners.</t>
    <h>The firm upset the clients.</h>
  </pair>
  <pair id="241" entailment="YES" construction="passive">
    <t>The manuscript, long thought lost, was discovered by a librarian in a box of tax records.</t>
    <h>A librarian discovered the manuscript.</h>
  </pair>
  <pair id="242" entailment="NO" construction="passive">
    <t>The manuscript, long thought lost, was discovered by a librarian in a box of tax records.</t>
    <h>The records discovered the manuscript.</h>
  </pair>
  <pair id="243" entailment="YES" construction="passive">
    <t>Three climbers were rescued by helicopter crews from the naval base on Thursday.</t>
    <h>Crews rescued climbers.</h>
  </pair>
  <pair id="244" entailment="NO" construction="passive">
    <t>Three climbers were rescued by helicopter crews from the naval base on Thursday.</t>
    <h>Climbers rescued crews.</h>
  </pair>
  <pair id="245" entailment="YES" construction="passive">
    <t>The villagers were being watched by a patrol hidden among the birches.</t>
    <h>A patrol was watching the villagers.</h>
  </pair>
  <pair id="246" entailment="NO" construction="passive">
    <t>The villagers were being watched by a patrol hidden among the birches.</t>
    <h>The villagers were watching a patrol.</h>
  </pair>
  <pair id="247" entailment="NO" construction="passive">
    <t>The decision to close the ward has been condemned by doctors and defended by the health authority.</t>
    <h>The authority has defended the doctors.</h>
  </pair>
  <pair id="248" entailment="YES" construction="passive">
    <t>The decision to close the ward has been condemned by doctors and defended by the health authority.</t>
    <h>The authority has defended the decision.</h>
  </pair>
  <pair id="249" entailment="YES" construction="passive">
    <t>The cottage was sold by the end of the summer to a dentist from the capital.</t>
    <h>The cottage was sold to a dentist.</h>
  </pair>
  <pair id="250" entailment="NO" construction="passive">
    <t>The cottage was sold by the end of the summer to a dentist from the capital.</t>
    <h>The dentist sold the cottage.</h>
  </pair>
  <pair id="251" entailment="NO" construction="get-passive">
    <t>Her brother got arrested by the harbour police for fishing without a licence.</t>
    <h>Her brother arrested the police.</h>
  </pair>
  <pair id="252" entailment="YES" construction="get-passive">
    <t>Her brother got arrested by the harbour police for fishing without a licence.</t>
    <h>The police arrested her brother.</h>
  </pair>
  <pair id="253" entailment="YES" construction="get-passive">
    <t>Half the parcels got damaged when the driver braked to avoid a deer.</t>
    <h>Parcels were damaged.</h>
  </pair>
  <pair id="254" entailment="NO" construction="get-passive">
    <t>Half the parcels got damaged when the driver braked to avoid a deer.</t>
    <h>The driver was damaged.</h>
  </pair>
  <pair id="255" entailment="YES" construction="get-passive">
    <t>The young clerk got promoted over the heads of men who had trained him.</t>
    <h>Somebody promoted the clerk.</h>
  </pair>
  <pair id="256" entailment="NO" construction="get-passive">
    <t>The young clerk got promoted over the heads of men who had trained him.</t>
    <h>The clerk promoted somebody.</h>
  </pair>
  <pair id="257" entailment="YES" construction="get-passive">
    <t>We finally got the roof repaired by a carpenter from the next village.</t>
    <h>A carpenter repaired the roof.</h>
  </pair>
  <pair id="258" entailment="NO" construction="get-passive">
    <t>We finally got the roof repaired by a carpenter from the next village.</t>
    <h>A carpenter repaired the village.</h>
  </pair>
  <pair id="259" entailment="YES" construction="get-passive">
    <t>The striker got bitten by a police dog during the celebrations.</t>
    <h>A dog bit the striker.</h>
  </pair>
  <pair id="260" entailment="NO" construction="get-passive">
    <t>The striker got bitten by a police dog during the celebrations.</t>
    <h>The striker bit a dog.</h>
  </pair>
  <pair id="261" entailment="YES" construction="dative-shift">
    <t>The foundation gave the village school a grant large enough to rebuild its library.</t>
    <h>The foundation gave a grant to the school.</h>
  </pair>
  <pair id="262" entailment="NO" construction="dative-shift">
    <t>The foundation gave the village school a grant large enough to rebuild its library.</t>
    <h>The foundation gave the school to somebody.</h>
  </pair>
  <pair id="263" entailment="NO" construction="dative-shift">
    <t>Every Christmas the captain sent his former cook a crate of oranges.</t>
    <h>The cook sent a crate to the captain.</h>
  </pair>
  <pair id="264" entailment="YES" construction="dative-shift">
    <t>Every Christmas the captain sent his former cook a crate of oranges.</t>
    <h>The captain sent a crate to the cook.</h>
  </pair>
  <pair id="265" entailment="NO" construction="dative-shift">
    <t>The refugees were given blankets and soup by the nuns at the border.</t>
    <h>The refugees gave blankets to the nuns.</h>
  </pair>
  <pair id="266" entailment="YES" construction="dative-shift">
    <t>The refugees were given blankets and soup by the nuns at the border.</t>
    <h>The nuns gave blankets to the refugees.</h>
  </pair>
  <pair id="267" entailment="NO" construction="dative-shift">
    <t>She showed the photograph of the wreck to an inspector from the insurance company.</t>
    <h>She showed the company an inspector.</h>
  </pair>
  <pair id="268" entailment="YES" construction="dative-shift">
    <t>She showed the photograph of the wreck to an inspector from the insurance company.</t>
    <h>She showed an inspector the photograph.</h>
  </pair>
  <pair id="269" entailment="YES" construction="dative-shift">
    <t>The bank lent the struggling brewery two million pounds against the value of its land.</t>
    <h>The bank lent pounds to the brewery.</h>
  </pair>
  <pair id="270" entailment="NO" construction="dative-shift">
    <t>The bank lent the struggling brewery two million pounds against the value of its land.</t>
    <h>The brewery lent pounds to the bank.</h>
  </pair>
  <pair id="271" entailment="NO" construction="existential">
    <t>There were two strangers waiting in the hall when the doctor came home from the hospital.</t>
    <h>The doctor was waiting in the hall.</h>
  </pair>
  <pair id="272" entailment="YES" construction="existential">
    <t>There were two strangers waiting in the hall when the doctor came home from the hospital.</t>
    <h>Strangers were waiting in the hall.</h>
  </pair>
  <pair id="273" entailment="YES" construction="existential">
    <t>There is a crack in the dam that worries the engineers more than they will say.</t>
    <h>A crack is in the dam.</h>
  </pair>
  <pair id="274" entailment="NO" construction="existential">
    <t>There is a crack in the dam that worries the engineers more than they will say.</t>
    <h>The engineers are in the dam.</h>
  </pair>
  <pair id="275" entailment="NO" construction="existential">
    <t>There have been several houses destroyed by landslides since the forest was cleared.</t>
    <h>Landslides have destroyed the forest.</h>
  </pair>
  <pair id="276" entailment="YES" construction="existential">
    <t>There have been several houses destroyed by landslides since the forest was cleared.</t>
    <h>Landslides have destroyed houses.</h>
  </pair>
  <pair id="277" entailment="YES" construction="existential">
    <t>A lamp was burning in the window of the mill, although the miller had been dead for a year.</t>
    <h>There was a lamp burning in the window.</h>
  </pair>
  <pair id="278" entailment="NO" construction="existential">
    <t>A lamp was burning in the window of the mill, although the miller had been dead for a year.</t>
    <h>There was a miller burning in the window.</h>
  </pair>
  <pair id="279" entailment="NO" construction="existential">
    <t>There remains a dispute between the two ports over the dredging of the channel.</t>
    <h>The ports remain a channel.</h>
  </pair>
  <pair id="280" entailment="YES" construction="existential">
    <t>There remains a dispute between the two ports over the dredging of the channel.</t>
    <h>A dispute remains.</h>
  </pair>
  <pair id="281" entailment="YES" construction="extraposition">
    <t>It surprised the researchers that the older patients recovered faster than the young ones.</t>
    <h>That the patients recovered surprised the researchers.</h>
  </pair>
  <pair id="282" entailment="NO" construction="extraposition">
    <t>It surprised the researchers that the older patients recovered faster than the young ones.</t>
    <h>The researchers surprised the patients.</h>
  </pair>
  <pair id="283" entailment="NO" construction="extraposition">
    <t>A rumour spread through the barracks that the colonel had fled.</t>
    <h>The rumour had fled.</h>
  </pair>
  <pair id="284" entailment="YES" construction="extraposition">
    <t>A rumour spread through the barracks that the colonel had fled.</t>
    <h>A rumour spread through the barracks.</h>
  </pair>
  <pair id="285" entailment="NO" construction="extraposition">
    <t>It is expensive to heat a stone house through a northern winter.</t>
    <h>Heating a winter is expensive.</h>
  </pair>
  <pair id="286" entailment="YES" construction="extraposition">
    <t>It is expensive to heat a stone house through a northern winter.</t>
    <h>Heating a house is expensive.</h>
  </pair>
  <pair id="287" entailment="YES" construction="extraposition">
    <t>Several letters arrived last week which accused the treasurer of theft.</t>
    <h>The letters accused the treasurer.</h>
  </pair>
  <pair id="288" entailment="NO" construction="extraposition">
    <t>Several letters arrived last week which accused the treasurer of theft.</t>
    <h>The week accused the treasurer.</h>
  </pair>
  <pair id="289" entailment="YES" construction="extraposition">
    <t>It annoyed the conductor that the soloist had changed the tempo without warning.</t>
    <h>Something annoyed the conductor.</h>
  </pair>
  <pair id="290" entailment="NO" construction="extraposition">
    <t>It annoyed the conductor that the soloist had changed the tempo without warning.</t>
    <h>The conductor had changed the tempo.</h>
  </pair>
  <pair id="291" entailment="NO" construction="possessive">
    <t>The mayor's brother's firm won the contract to repave the square.</t>
    <h>The mayor won the contract.</h>
  </pair>
  <pair id="292" entailment="YES" construction="possessive">
    <t>The mayor's brother's firm won the contract to repave the square.</t>
    <h>The firm won the contract.</h>
  </pair>
  <pair id="293" entailment="YES" construction="possessive">
    <t>A gust lifted the bishop's hat and dropped it in the canal.</t>
    <h>The bishop had a hat.</h>
  </pair>
  <pair id="294" entailment="NO" construction="possessive">
    <t>A gust lifted the bishop's hat and dropped it in the canal.</t>
    <h>A gust lifted the bishop.</h>
  </pair>
  <pair id="295" entailment="NO" construction="possessive">
    <t>The collapse of the country's largest insurer has frightened small savers.</t>
    <h>The country has frightened savers.</h>
  </pair>
  <pair id="296" entailment="YES" construction="possessive">
    <t>The collapse of the country's largest insurer has frightened small savers.</t>
    <h>The insurer's collapse has frightened savers.</h>
  </pair>
  <pair id="297" entailment="NO" construction="possessive">
    <t>My neighbour's goats ate the roses that my wife had planted along the fence.</t>
    <h>My neighbour ate the roses.</h>
  </pair>
  <pair id="298" entailment="YES" construction="possessive">
    <t>My neighbour's goats ate the roses that my wife had planted along the fence.</t>
    <h>The goats of my neighbour ate the roses.</h>
  </pair>
  <pair id="299" entailment="YES" construction="possessive">
    <t>Thieves took the violinist's car but left her instrument on the pavement.</t>
    <h>The violinist had a car.</h>
  </pair>
  <pair id="300" entailment="NO" construction="possessive">
    <t>Thieves took the violinist's car but left her instrument on the pavement.</t>
    <h>Thieves took the violinist.</h>
  </pair>
  <pair id="301" entailment="NO" construction="partitive">
    <t>Dozens of the workers at the shipyard refused to sign the new agreement.</t>
    <h>The shipyard refused to sign the agreement.</h>
  </pair>
  <pair id="302" entailment="YES" construction="partitive">
    <t>Dozens of the workers at the shipyard refused to sign the new agreement.</t>
    <h>Workers refused to sign the agreement.</h>
  </pair>
  <pair id="303" entailment="YES" construction="partitive">
    <t>A handful of senators from farming states blocked the measure for a month.</t>
    <h>Senators blocked the measure.</h>
  </pair>
  <pair id="304" entailment="NO" construction="partitive">
    <t>A handful of senators from farming states blocked the measure for a month.</t>
    <h>The states blocked the measure.</h>
  </pair>
  <pair id="305" entailment="YES" construction="partitive">
    <t>The owner of the horses drank most of the wine before the guests arrived.</t>
    <h>The owner drank wine.</h>
  </pair>
  <pair id="306" entailment="NO" construction="partitive">
    <t>The owner of the horses drank most of the wine before the guests arrived.</t>
    <h>The horses drank wine.</h>
  </pair>
  <pair id="307" entailment="NO" construction="partitive">
    <t>One of the lanterns fell from the cart and set the straw alight.</t>
    <h>The cart fell.</h>
  </pair>
  <pair id="308" entailment="YES" construction="partitive">
    <t>One of the lanterns fell from the cart and set the straw alight.</t>
    <h>A lantern fell.</h>
  </pair>
  <pair id="309" entailment="NO" construction="partitive">
    <t>A flock of geese crossed the road in front of the ambulance.</t>
    <h>The ambulance crossed the geese.</h>
  </pair>
  <pair id="310" entailment="YES" construction="partitive">
    <t>A flock of geese crossed the road in front of the ambulance.</t>
    <h>Geese crossed the road.</h>
  </pair>
  <pair id="311" entailment="NO" construction="compound">
    <t>The city water board fined a chemical plant manager for ignoring the leak.</t>
    <h>The water fined a manager.</h>
  </pair>
  <pair id="312" entailment="YES" construction="compound">
    <t>The city water board fined a chemical plant manager for ignoring the leak.</t>
    <h>The board fined a manager.</h>
  </pair>
  <pair id="313" entailment="NO" construction="compound">
    <t>Rising fuel prices hurt airline profits in the second half of the year.</t>
    <h>Prices fuel something.</h>
  </pair>
  <pair id="314" entailment="YES" construction="compound">
    <t>Rising fuel prices hurt airline profits in the second half of the year.</t>
    <h>Prices hurt profits.</h>
  </pair>
  <pair id="315" entailment="YES" construction="compound">
    <t>The school bus driver noticed a gas smell and ordered the children out.</t>
    <h>The driver noticed a smell.</h>
  </pair>
  <pair id="316" entailment="NO" construction="compound">
    <t>The school bus driver noticed a gas smell and ordered the children out.</t>
    <h>The bus noticed a smell.</h>
  </pair>
  <pair id="317" entailment="NO" construction="compound">
    <t>Government plans to tax sugar imports anger cane growers abroad.</t>
    <h>The sugar imports anger.</h>
  </pair>
  <pair id="318" entailment="YES" construction="compound">
    <t>Government plans to tax sugar imports anger cane growers abroad.</t>
    <h>The plans anger growers.</h>
  </pair>
  <pair id="319" entailment="YES" construction="compound">
    <t>The army supply depots burned for three days after the raid.</t>
    <h>The depots burned.</h>
  </pair>
  <pair id="320" entailment="NO" construction="compound">
    <t>The army supply depots burned for three days after the raid.</t>
    <h>The raid supplies depots.</h>
  </pair>
  <pair id="321" entailment="YES" construction="apposition">
    <t>Ingrid Halvorsen, a marine biologist at the institute, blames warmer water for the decline of the cod.</t>
    <h>Ingrid Halvorsen is a biologist.</h>
  </pair>
  <pair id="322" entailment="NO" construction="apposition">
    <t>Ingrid Halvorsen, a marine biologist at the institute, blames warmer water for the decline of the cod.</t>
    <h>The institute is a biologist.</h>
  </pair>
  <pair id="323" entailment="NO" construction="apposition">
    <t>The prize went to the youngest entrant, a baker's apprentice from the suburbs.</t>
    <h>The prize went to a baker.</h>
  </pair>
  <pair id="324" entailment="YES" construction="apposition">
    <t>The prize went to the youngest entrant, a baker's apprentice from the suburbs.</t>
    <h>The prize went to an apprentice.</h>
  </pair>
  <pair id="325" entailment="YES" construction="apposition">
    <t>His only companion, a lame grey mare, waited patiently outside the inn.</t>
    <h>A mare waited outside the inn.</h>
  </pair>
  <pair id="326" entailment="NO" construction="apposition">
    <t>His only companion, a lame grey mare, waited patiently outside the inn.</t>
    <h>The inn was a mare.</h>
  </pair>
  <pair id="327" entailment="NO" construction="apposition">
    <t>The inquiry questioned the ship's owner, the harbour master and two pilots.</t>
    <h>The owner is the master.</h>
  </pair>
  <pair id="328" entailment="YES" construction="apposition">
    <t>The inquiry questioned the ship's owner, the harbour master and two pilots.</t>
    <h>The inquiry questioned the master.</h>
  </pair>
  <pair id="329" entailment="YES" construction="apposition">
    <t>Kestrel Mining, the largest employer in the province, has hired a former judge, Paulo Reis, to review its safety record.</t>
    <h>Kestrel Mining has hired Paulo Reis.</h>
  </pair>
  <pair id="330" entailment="NO" construction="apposition">
    <t>Kestrel Mining, the largest employer in the province, has hired a former judge, Paulo Reis, to review its safety record.</t>
    <h>Paulo Reis is the largest employer.</h>
  </pair>
  <pair id="331" entailment="YES" construction="prepositional-attachment">
    <t>The detective opened the drawer with a hairpin and took out a bundle of receipts.</t>
    <h>The detective opened something with a hairpin.</h>
  </pair>
  <pair id="332" entailment="NO" construction="prepositional-attachment">
    <t>The detective opened the drawer with a hairpin and took out a bundle of receipts.</t>
    <h>The detective opened a bundle.</h>
  </pair>
  <pair id="333" entailment="YES" construction="prepositional-attachment">
    <t>The council approved a plan for a stadium with a sliding roof on Wednesday.</t>
    <h>The council approved something on Wednesday.</h>
  </pair>
  <pair id="334" entailment="NO" construction="prepositional-attachment">
    <t>The council approved a plan for a stadium with a sliding roof on Wednesday.</t>
    <h>The council approved something with a roof.</h>
  </pair>
  <pair id="335" entailment="YES" construction="prepositional-attachment">
    <t>She put the vase from her mother's house on the shelf above the stove.</t>
    <h>She put the vase on the shelf.</h>
  </pair>
  <pair id="336" entailment="NO" construction="prepositional-attachment">
    <t>She put the vase from her mother's house on the shelf above the stove.</t>
    <h>She put the house on the shelf.</h>
  </pair>
  <pair id="337" entailment="YES" construction="prepositional-attachment">
    <t>Police arrested a man with a long record of fraud at the airport.</t>
    <h>Police arrested somebody at the airport.</h>
  </pair>
  <pair id="338" entailment="NO" construction="prepositional-attachment">
    <t>Police arrested a man with a long record of fraud at the airport.</t>
    <h>Police arrested a record.</h>
  </pair>
  <pair id="339" entailment="YES" construction="prepositional-attachment">
    <t>The children ate the soup with wooden spoons that their grandfather had carved.</t>
    <h>The children ate with spoons.</h>
  </pair>
  <pair id="340" entailment="NO" construction="prepositional-attachment">
    <t>The children ate the soup with wooden spoons that their grandfather had carved.</t>
    <h>The children ate spoons.</h>
  </pair>
  <pair id="341" entailment="YES" construction="prepositional-attachment">
    <t>The firm moved its archive of letters from the war to a vault in the mountains.</t>
    <h>The firm moved its archive to a vault.</h>
  </pair>
  <pair id="342" entailment="NO" construction="prepositional-attachment">
    <t>The firm moved its archive of letters from the war to a vault in the mountains.</t>
    <h>The firm moved the war to a vault.</h>
  </pair>
  <pair id="343" entailment="YES" construction="clause-boundary">
    <t>While the nurse was dressing the baby in the next room began to cry.</t>
    <h>The baby began to cry.</h>
  </pair>
  <pair id="344" entailment="NO" construction="clause-boundary">
    <t>While the nurse was dressing the baby in the next room began to cry.</t>
    <h>The nurse was dressing the baby.</h>
  </pair>
  <pair id="345" entailment="YES" construction="clause-boundary">
    <t>The inspectors found the restaurant had been storing meat beside the boiler.</t>
    <h>The restaurant had been storing meat.</h>
  </pair>
  <pair id="346" entailment="NO" construction="clause-boundary">
    <t>The inspectors found the restaurant had been storing meat beside the boiler.</t>
    <h>The boiler had been storing meat.</h>
  </pair>
  <pair id="347" entailment="NO" construction="clause-boundary">
    <t>After the orchestra had finished the audience rose and shouted for the composer.</t>
    <h>The orchestra had finished the audience.</h>
  </pair>
  <pair id="348" entailment="YES" construction="clause-boundary">
    <t>After the orchestra had finished the audience rose and shouted for the composer.</t>
    <h>The audience rose.</h>
  </pair>
  <pair id="349" entailment="YES" construction="clause-boundary">
    <t>The editor knew the author of the anonymous letter was lying about the dates.</t>
    <h>The author was lying.</h>
  </pair>
  <pair id="350" entailment="NO" construction="clause-boundary">
    <t>The editor knew the author of the anonymous letter was lying about the dates.</t>
    <h>The editor knew the author.</h>
  </pair>
  <pair id="351" entailment="NO" construction="clause-boundary">
    <t>When the tide turned the boats that had been waiting outside the bar sailed in.</t>
    <h>The tide turned the boats.</h>
  </pair>
  <pair id="352" entailment="YES" construction="clause-boundary">
    <t>When the tide turned the boats that had been waiting outside the bar sailed in.</t>
    <h>The boats sailed in.</h>
  </pair>
  <pair id="353" entailment="NO" construction="particle">
    <t>The organisers called the race off when fog rolled down from the moor.</t>
    <h>The organisers called off the fog.</h>
  </pair>
  <pair id="354" entailment="YES" construction="particle">
    <t>The organisers called the race off when fog rolled down from the moor.</t>
    <h>The organisers called off the race.</h>
  </pair>
  <pair id="355" entailment="NO" construction="particle">
    <t>He ran up the stairs and turned the lamp down before anyone could see him.</t>
    <h>He turned down the stairs.</h>
  </pair>
  <pair id="356" entailment="YES" construction="particle">
    <t>He ran up the stairs and turned the lamp down before anyone could see him.</t>
    <h>He turned down the lamp.</h>
  </pair>
  <pair id="357" entailment="YES" construction="particle">
    <t>The airline has laid off mechanics at the depot it took over last year.</t>
    <h>The airline took over the depot.</h>
  </pair>
  <pair id="358" entailment="NO" construction="particle">
    <t>The airline has laid off mechanics at the depot it took over last year.</t>
    <h>The airline took over the mechanics.</h>
  </pair>
  <pair id="359" entailment="YES" construction="particle">
    <t>She looked the address up in a directory that someone had left on the counter.</t>
    <h>She looked up the address.</h>
  </pair>
  <pair id="360" entailment="NO" construction="particle">
    <t>She looked the address up in a directory that someone had left on the counter.</t>
    <h>She looked up the counter.</h>
  </pair>
  <pair id="361" entailment="NO" construction="particle">
    <t>Firefighters put out the blaze before it reached the tanks behind the factory.</t>
    <h>The tanks were put out.</h>
  </pair>
  <pair id="362" entailment="YES" construction="particle">
    <t>Firefighters put out the blaze before it reached the tanks behind the factory.</t>
    <h>The blaze was put out.</h>
  </pair>
  <pair id="363" entailment="NO" construction="copula">
    <t>The cause of the delays on the northern line is a shortage of drivers.</t>
    <h>The line is a shortage.</h>
  </pair>
  <pair id="364" entailment="YES" construction="copula">
    <t>The cause of the delays on the northern line is a shortage of drivers.</t>
    <h>The cause is a shortage.</h>
  </pair>
  <pair id="365" entailment="YES" construction="copula">
    <t>The road to the monastery, steep and badly paved, was empty at that hour.</t>
    <h>The road was steep.</h>
  </pair>
  <pair id="366" entailment="NO" construction="copula">
    <t>The road to the monastery, steep and badly paved, was empty at that hour.</t>
    <h>The monastery was empty.</h>
  </pair>
  <pair id="367" entailment="YES" construction="copula">
    <t>The soup that the innkeeper's daughter brought us was cold and far too salty.</t>
    <h>The soup was salty.</h>
  </pair>
  <pair id="368" entailment="NO" construction="copula">
    <t>The soup that the innkeeper's daughter brought us was cold and far too salty.</t>
    <h>The daughter was cold.</h>
  </pair>
  <pair id="369" entailment="YES" construction="copula">
    <t>Anxious about the vote, the leader of the smaller party remained silent all evening.</t>
    <h>The leader was anxious.</h>
  </pair>
  <pair id="370" entailment="NO" construction="copula">
    <t>Anxious about the vote, the leader of the smaller party remained silent all evening.</t>
    <h>The vote was silent.</h>
  </pair>
  <pair id="371" entailment="NO" construction="copula">
    <t>A former champion of the mountain stages is now the owner of a bicycle shop in Ghent.</t>
    <h>A former champion is a shop.</h>
  </pair>
  <pair id="372" entailment="YES" construction="copula">
    <t>A former champion of the mountain stages is now the owner of a bicycle shop in Ghent.</t>
    <h>A former champion is the owner of a shop.</h>
  </pair>
</entailment-corpus>
