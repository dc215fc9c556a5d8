// Where Thai is not spoken as it is written. Each word is spelled anew by its sounds, with a dash where a syllable must end.
/* eslint-disable no-misleading-character-class -- Vowel signs and tone marks are matched one by one. */

/** Everyday words that no rule gives, each before its sounds. Longer ones first. */
const IRREGULAR = new Map(
  (
    'ประวัติศาสตร์:ประหวัดติสาด ธรรมชาติ:ทำมะชาด ธรรมดา:ทำมะดา ผลไม้:ผนละไม้ โทรศัพท์:โท-ระสับ โทรทัศน์:โท-ระทัด ' +
    'มหาวิทยาลัย:มะหาวิดทะยาลัย วิทยา:วิดทะยา วิทยุ:วิดทะยุ จักรยาน:จักกระยาน สุขภาพ:สุกขะพาบ รัฐบาล:รัดถะบาน ' +
    'ตุ๊กตา:ตุ๊กกะตา สกปรก:สกกะปรก ศาสนา:สาดสะหนา สามารถ:สามาด ประวัติ:ประหวัด ประโยชน์:ประโหยด ตำรวจ:ตำหรวด ' +
    'สมบัติ:สมบัด ชาติ:ชาด ญาติ:ญาด ธาตุ:ธาด เหตุ:เหด พุทธ:พุด เพชร:เพ็ด เมตร:เม้ด จริง:จิง เกียรติ:เกียด ' +
    'เสมอ:สะเหมอ เสนอ:สะเหนอ แสดง:สะแดง แมลง:มะแลง เขมร:ขะเหมน เกษตร:กะเสด เจริญ:จะเริน เฉพาะ:ฉะเพาะ เสด็จ:สะเด็ด ' +
    'นคร:นะคอน อุดร:อุดอน สกล:สะกน บริ:บอริ ก็:ก้อ'
  )
    .split(' ')
    .map((each) => each.split(':') as [string, string]),
);
/** After a leading vowel or before a vowel sign, the same letters belong to other words. */
const LISTED = new RegExp(`(?<![เ-ไ])(?:${[...IRREGULAR.keys()].join('|')})(?![ะ-ู])(?!(?<=็)[ก-ฮ](?![ะ-ู]))`, 'g');

export const respelled = (thai: string): string =>
  thai
    .replace(LISTED, (word) => `-${IRREGULAR.get(word)}-`)
    // The silencer takes both letters of these.
    .replace(/[ทตด]ร์/g, '-')
    // ร is mute at the end of a word from Sanskrit.
    .replace(/(?<=[ัาิุู]ต|[ัุ][กทค])ร(?![ะ-ูอ่-๋]|[ก-ฮ]$)/g, '-')
    .replace(/(?<!ั|ิ|ัน)ทร(?=[ะ-ูง่-๋])/g, 'ซ')
    .replace(/(?<![ะ-ู])([ศส])ร(?=[าี็่้])/g, '$1')
    .replace(/(?<=[กตทปศส])ฤ/g, 'ริ')
    .replace(/รร(?=[ก-ฮ][ะ-ู์]|[เ-ไ]|$)/g, 'ัน')
    .replaceAll('รร', 'ั');
