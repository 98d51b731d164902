-- The set of the last mission, which its fight and its finale share.

Peak = {
  MINE_MOUTH = { x = 640, y = 780 },
  LAST_LAMP = { x = 770, y = 780 },
  TICKS_POST = { x = 990, y = 780 },
  TOCKS_POST = { x = 1085, y = 756 },
  LAWN = { x = 1320, y = 716 },
  TERRACE = { x = 1410, y = 716 },
  CANNON = { x = 1455, y = 716 },
  MUZZLE = { x = 1433, y = 664 },
  GUNNERS_POST = { x = 1490, y = 716 },
  TOWER = { x = 1560, y = 716 },
  SKY = { x = 1380, y = 520 },

  --- What the player chose in the mine.
  wishIsSpent = GetCampaignVar("Wish") == "spent",
}

function Peak.build()
  Tale.addProp("Art/tower.svg", Peak.TOWER)
  Tale.addProp("Art/cannon.svg", Peak.CANNON)
  Lamps.addWayside(Peak.LAST_LAMP)
end
