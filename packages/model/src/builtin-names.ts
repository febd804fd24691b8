/** SPEC's own names by kind, then by the page of the vendor's site that describes them; '' where none is known. */
export const BUILTIN_NAMES = {
  keyword: {
    'spec_manual/ref_2_3_4_2_1.html':
      'array byte double float long long64 shared short string ubyte ulong ulong64 ushort',
    'spec_help/syntax.html': 'break continue else exit for if in quit return while',
    'spec_help/constant.html': 'constant',
    'spec_help/def.html': 'def rdef',
    'spec_manual/ref_2_4_3.html': 'delete global local unglobal',
    'spec_manual/ref_2_3_4_2_4.html': 'extern',
    'spec_help/undef.html': 'undef',
  },
  command: {
    '': 'eprint history lscmd memstat move_all move_cnt print reconfig savstate sync',
    'spec_manual/ref_2_4_8_2.html': 'getcounts',
    'spec_help/macros.html': 'lsdef prdef',
    'spec_manual/ref_2_4_3.html': 'syms',
  },
  function: {
    '': `
      acos array_copy array_dump array_fit array_op array_pipe array_plot array_read asc asin atan atan2
      bcd ca_cntl ca_fna ca_get ca_put calc chdir chg_dial chg_offset cos data_anal data_bop data_dump
      data_fit data_get data_grp data_info data_nput data_pipe data_plot data_put data_read data_uop date
      dcb deg dial eprintf eval eval2 exp exp10 fabs file_info fprintf gensub get_lim getenv gethelp
      getsval getval gpib_cntl gpib_get gpib_poll gpib_put gsub image_get image_par image_put index input
      int length log log10 match mca_get mca_par mca_put mca_sel mca_sget mca_spar mca_sput motor_mne
      motor_name motor_num motor_par move_info plot_cntl plot_move plot_range port_get port_getw port_put
      port_putw pow printf rad rand read_motors rsplit ser_get ser_par ser_put set_lim set_sim sin sleep
      sock_get sock_par sock_put spec_menu spec_par split splot_cntl sprintf sqrt srand sscanf stop sub
      substr tan tango_db time tty_cntl tty_fmt tty_move unix user vme_get vme_get32 vme_move vme_put
      vme_put32 wait whatis yesno`,
    'spec_help/macros.html': 'cdef clone strdef',
    'spec_help/files.html': 'close off on open',
    'spec_help/counting.html': 'cnt_mne cnt_name cnt_num counter_par mcount tcount',
    'spec_help/encode.html': 'decode encode',
    'spec_manual/ref_2_4_2_3.html': 'dofile getline qdofile',
    'spec_help/equipman.html': 'em_io',
    'spec_help/epics.html': 'epics_get epics_par epics_put',
    'spec_help/fbus.html': 'fbus_get fbus_put',
    'spec_manual/ref_2_4_6_1.html': 'fmt_close fmt_read fmt_write',
    'spec_help/history.html': 'get_history',
    'spec_help/gpib.html': 'gpib_par',
    'spec_help/hdf5.html': 'h5_attr h5_data h5_file h5_link',
    'spec_help/madoca.html': 'madoca_io',
    'spec_help/server.html': `
      prop_get prop_put prop_send prop_watch remote_async remote_cmd remote_eval remote_par remote_poll
      remote_stat`,
    'spec_help/queue.html': 'queue',
    'spec_help/rpi.html': 'rpi_io',
    'spec_help/sock_io.html': 'sock_io',
    'spec_help/esrf.html': 'taco_db taco_dc taco_io',
    'spec_help/tango.html': 'tango_get tango_io tango_put',
    'spec_help/funcs.html': 'tolower toupper',
    'spec_help/vxi11.html': 'vxi11_get vxi11_par vxi11_put',
  },
  variable: {
    'spec_manual/ref_2_3_13_1.html': 'A COLS COUNTERS CWD DEBUG',
    '': `
      CCDS COUNT COUNT_TIME DET DISPLAY DOFILE DO_DIR EPOCH EVAL_ERR EVAL_RESULT FRESH GTERM HDW_ERR
      HEADING HISTCMD HOME HOSTNAME IS_SERVER MCAS MON MOTORS NPTS OUTFILES PI ROWS S SCAN_N SPEC SPECD
      SPEC_COMMAND SPEC_PID STATE_FILE TERM TITLE USER VERSION`,
    'spec_help/files.html': 'DATAFILE',
    'spec_manual/ref_2_4_2_3.html': 'GETLINE_EOF',
    'spec_help/hdf5.html': 'HDF5_ERROR_MODE HDF5_VERSION',
    'spec_help/macros.html': 'argc argv',
  },
  hook: {
    '': `
      Fheader Flabel Fout Ftail Pheader Plabel Pout _cleanup2 _cleanup3 measure0 measure1 measure2
      spec_scan_tail user_Fheader user_Pheader user_config user_ct user_filecheck user_filehead
      user_getangles user_getcounts user_newfile user_offsim user_onsim user_postcount user_postmove
      user_postscan_head user_precount user_prect user_premove user_prescan_head user_scan_loop
      user_scan_plot user_scan_tail user_setdial user_setpos user_waitacq user_waitall user_waitcount
      user_waitmove`,
    'spec_manual/ref_2_4_4_2.html':
      'begin_mac cleanup cleanup1 cleanup_always cleanup_once config_mac end_mac prompt_mac',
  },
  'standard-macro': {
    '': `
      CEN Escan LAMBDA RtoT_0 RtoT_1 RtoT_2 RtoT_3 SHARED_SCAN_D TtoR_0 TtoR_1 TtoR_2 TtoR_3 _ascan _check0
      _do _head _loop _scanabort _tail a4scan a5scan abscan an ap__CFWHM ap__COM ap__FWHM ap__LHMX ap__MAX
      ap__MAXX ap__MIN ap__MINX ap__SUM ap__SUMSQ ap__UHMX ap__xMAX ap__xMIN arr__CFWHM arr__COM arr__FWHM
      arr__LHMX arr__MAX arr__MIN arr__SUM arr__SUMSQ arr__UHMX arr__xMAX arr__xMIN beep br bug c2scan
      c3scan c4scan ca cal calcA calcE calcE_local calcM calcM_local cat cd chelp chk_acq chk_count
      chk_move ci cl cmesh com comment config count_em counters cplot_plot cscan d d4scan debug def_colors
      do_bg do_sleep doreg dscan_cleanup dtscan ed emacs fclose fcom fcom_quiet foff fon formfeed getE
      get_E get_angles get_angles_func get_counts get_counts_func getangles getdials getscan getvar gpset h
      help hi hkcircle hklmesh hklscan hkradial hlcircle hlradial home hscan ifd ifp is_macro
      is_using_counter is_using_motor klcircle klradial kscan l less lm loopscan lp_plot ls lscan mail
      measuretemp miller mk mono_settings more moveE move_E move_em move_poll mv mvd mvr mvr2 ned newfile
      newfile_f newfile_head newmac newsample no_hkl oct offd offg offp offsim offt offwiz ond ong onp
      onsim ont onwiz p pa_mono pl_CFWHM pl_COM pl_FWHM pl_LHMX pl_MAX pl_MAXX pl_MIN pl_MINX pl_SUM
      pl_SUMSQ pl_UHMX pl_xMAX pl_xMIN plot plot_defaults plotlist plotselect powder_cleanup powder_setup
      pts pwd qcomment r2scan read_mono resize_scan_data resume rplot rscan sav_mono savcmd save saveslits
      saveusr savmac scan_count scan_data scan_data_init scan_head scan_info_update scan_loop
      scan_meta_update scan_move scan_on scan_plot scan_read scan_tail sdata_dump sdata_plot sdata_res_r1
      sdata_res_s1 sdata_res_s2 set setE set_E set_dial set_lm setmono setplot setpowder setreg setscans
      setslit setslits settemp show_counters show_motor_info showslits showtemp splot starttemp startup te
      teramp timescan tscan tw u uan ubr uctn umk umv umvd umvr umvr2 unset user_filehead_func
      user_newfile_func uwm vi w wa waitacq waitall waitcount waitmove wh whats wm wu zero zx`,
    'spec_manual/mac_3_9_2.html': 'a2scan a3scan ascan d2scan d3scan dscan lup mesh th2th',
    'spec_manual/mac_3_6.html': 'count ct show_cnts uct',
    'spec_manual/user_1_3_7.html': 'do qdo',
  },
};
