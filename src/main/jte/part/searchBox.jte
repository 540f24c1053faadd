@param String value
<span class="search">
  <input type="search" name="q" value="${value}" aria-label="Search conferences" placeholder="Conference, series or GND number" autocomplete="off">
  <button>Search</button>
</span>
